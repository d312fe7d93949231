//! Bars that share a scroller and an edge lie one inside the other.

use super::{Bar, BarState, Footing};
use crate::crosses;
use crate::geometry::{Edge, PIXEL};

crosses! {
    /// A place in the stack on one edge. The outermost is the default.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub(super) struct Level {
        /// How much of the edge the bars further out cover.
        pub inset: f64,
        /// How many of them there are.
        pub order: usize,
    }
}

impl Bar {
    /// Puts the bar at `free`, and returns the level that is then free for the next one in.
    pub(super) fn stack_at(&mut self, free: Level) -> Level {
        if !self.is_over_content() {
            self.set_inset(0.0);
            return free;
        }
        self.set_inset(free.inset);
        Level { inset: self.inset + self.cover(), order: free.order.saturating_add(1) }
    }

    /// Whether the bar can lie over the scroller's content. Only such a bar takes part in the stack.
    fn is_over_content(&self) -> bool {
        self.layout.footing != Footing::Beside && !self.options.disabled
    }

    /// How much of the edge to keep link targets clear of. That counts a hidden bar, which the
    /// jump will bring back, unless the page stays near where it is.
    pub(super) fn reserved(&self, page_stays: bool) -> f64 {
        if self.state == BarState::Unpinned && page_stays { 0.0 } else { self.layout.height }
    }

    /// The first row of the content that the bar, when shown, leaves clear.
    pub(super) fn inner_edge(&self, edge: Edge, position: f64) -> f64 {
        let layout = self.layout;
        let covered =
            if layout.footing == Footing::Beside { 0.0 } else { self.inset + layout.height };
        match (edge, layout.footing) {
            (Edge::Bottom, _) => position + layout.viewport.height() - covered - PIXEL,
            (Edge::Top, Footing::InFlow) => (position + covered).max(layout.start + layout.height),
            (Edge::Top, _) => (position + covered).max(0.0),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Footing::*;
    use super::*;
    use crate::testing::{for_seeds, page, pixels};
    use crate::{BarLayout, BarOptions};

    /// A bar at 1000, where it was last scrolled to.
    fn bar(height: f64, footing: Footing, shown: bool) -> Bar {
        let mut bar = Bar::default();
        bar.layout(0.0, BarLayout { footing, ..BarLayout::new(page(), height) });
        bar.scroll(1000.0, 0.0);
        if shown {
            bar.pin();
        }
        bar
    }

    #[test]
    fn only_a_bar_over_the_content_takes_a_level() {
        let mut disabled = bar(60.0, InFlow, true);
        disabled.set_options(BarOptions { disabled: true, ..BarOptions::default() });
        for (mut bar, inset, order) in [
            (bar(60.0, InFlow, true), 100.0, 2),
            (bar(60.0, Over, true), 100.0, 2),
            (bar(60.0, InFlow, false), 40.0, 2),
            (bar(60.0, Beside, true), 40.0, 1),
            (disabled, 40.0, 1),
        ] {
            assert_eq!(bar.stack_at(Level { inset: 40.0, order: 1 }), Level { inset, order });
        }
    }

    #[test]
    fn a_hidden_bar_reserves_its_height_for_links_alone() {
        let reserved = |shown, browser| bar(60.0, InFlow, shown).reserved(browser);
        let found = [(true, true), (true, false), (false, false), (false, true)];
        assert_eq!(found.map(|(shown, browser)| reserved(shown, browser)), [60.0, 60.0, 60.0, 0.0]);
    }

    #[test]
    fn the_inner_edge_counts_the_bars_further_out() {
        for (edge, footing, position, expected) in [
            (Edge::Top, InFlow, 1000.0, 1100.0),
            (Edge::Top, InFlow, -80.0, 60.0),
            (Edge::Top, Beside, 1000.0, 1000.0),
            (Edge::Bottom, Over, 1000.0, 1699.0),
        ] {
            let mut bar = bar(60.0, footing, false);
            bar.stack_at(Level { inset: 40.0, order: 1 });
            assert_eq!(bar.inner_edge(edge, position), expected, "{edge:?} {footing:?}");
        }
    }

    #[test]
    fn shown_bars_neither_overlap_nor_leave_a_gap() {
        for_seeds(|rng| {
            let (mut free, mut covered) = (Level::default(), 0.0);
            for _ in 0..rng.u8(1..6) {
                let (height, shown) = (pixels(rng, 1..=120), rng.bool());
                let footing = [InFlow, Over, Beside][rng.usize(..3)];
                let mut bar = bar(height, footing, shown);
                free = bar.stack_at(free);
                if shown && footing != Beside {
                    covered += height;
                    assert_eq!(bar.inner_edge(Edge::Top, 1000.0), 1000.0 + covered);
                }
                assert_eq!(free.inset, covered);
            }
        });
    }
}
