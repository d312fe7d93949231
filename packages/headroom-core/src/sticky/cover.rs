//! What a sticky box lies over.

use super::StickyBox;
use crate::geometry::{Edge, ROUNDING, length};

/// A box that takes more of the view than this share is a backdrop, and no content could be kept clear of it.
const BACKDROP_SHARE: f64 = 0.75;

impl StickyBox {
    /// Whether all of it stays in view as the page scrolls.
    pub(super) fn is_held(&self) -> bool {
        self.state.is_stuck() && !self.is_tall()
    }

    /// How far from `edge` the box, stuck `offset` from there, covers something whose side is at `line` of the content.
    /// It covers only the stretch that it travels over. With no line, that is anything.
    pub(super) fn room(&self, edge: Edge, offset: f64, line: Option<f64>) -> f64 {
        let layout = self.layout;
        let (room, travel) = (length(offset) + layout.height, self.furthest().abs());
        let is_passed_over = |line: f64| {
            let beyond = match edge {
                Edge::Top => line - layout.start - layout.height,
                Edge::Bottom => layout.start - line,
            };
            beyond > -ROUNDING && beyond < travel - ROUNDING
        };
        let can_cover = edge == layout.edge && travel >= ROUNDING;
        let is_backdrop = room > layout.viewport.height() * BACKDROP_SHARE;
        if can_cover && !is_backdrop && line.is_none_or(is_passed_over) { room } else { 0.0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::StickyLayout;
    use crate::testing::{for_seeds, page, pixels};

    fn strip(edge: Edge, height: f64, start: f64, reach: f64) -> StickyBox {
        let mut strip = StickyBox::default();
        strip.layout(0.0, StickyLayout { edge, ..StickyLayout::new(page(), height, start, reach) });
        strip
    }

    #[test]
    fn it_takes_room_only_from_its_own_stretch() {
        let (top, bottom) =
            (strip(Edge::Top, 50.0, 300.0, 1000.0), strip(Edge::Bottom, 50.0, 1500.0, 1000.0));
        for (strip, edge, line, expected) in [
            (top, Edge::Top, None, 110.0),
            (top, Edge::Top, Some(200.0), 0.0),
            (top, Edge::Top, Some(349.6), 110.0),
            (top, Edge::Top, Some(1340.0), 110.0),
            (top, Edge::Top, Some(1349.6), 0.0),
            (top, Edge::Bottom, None, 0.0),
            (bottom, Edge::Bottom, Some(900.0), 110.0),
            (bottom, Edge::Bottom, Some(500.0), 0.0),
            (bottom, Edge::Bottom, Some(1600.0), 0.0),
            (strip(Edge::Top, 700.0, 300.0, 1000.0), Edge::Top, None, 0.0),
            (strip(Edge::Top, 50.0, 300.0, 0.0), Edge::Top, None, 0.0),
        ] {
            assert_eq!(strip.room(edge, 60.0, line), expected, "{edge:?} {line:?}");
        }
    }

    #[test]
    fn what_lands_beyond_its_room_is_clear_of_it() {
        for_seeds(|rng| {
            let (height, start) = (pixels(rng, 10..=200), pixels(rng, 0..=1000));
            let mut strip = strip(Edge::Top, height, start, pixels(rng, 0..=900));
            let line = start + height + pixels(rng, 0..=1000);
            strip.scroll(line - strip.room(Edge::Top, 0.0, Some(line)));
            assert!(strip.top() + height <= line + ROUNDING, "{strip:?} {line}");
        });
    }
}
