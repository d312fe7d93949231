//! Brings a scroller back to a position while its content may still be arriving.

use crate::geometry::ROUNDING;
use crate::{Viewport, crosses};

crosses! {
    /// A scroller's position, and how much content it had there. A reversed pane counts down from 0.
    #[derive(Clone, Copy, Debug)]
    pub(super) struct Place {
        pub position: f64,
        pub extent: f64,
    }
}

impl Place {
    /// Where to put the scroller for now. It waits at the start while nothing that the reader saw
    /// is there, rather than show them the end of a placeholder.
    pub fn aim(self, viewport: Viewport) -> f64 {
        let is_near = self.position.abs() <= viewport.last_position() + viewport.height() / 2.0;
        if is_near { self.position } else { 0.0 }
    }

    /// Whether nothing more need be waited for.
    pub fn is_whole(self, viewport: Viewport) -> bool {
        self.position == 0.0 || viewport.extent() > self.extent - ROUNDING
    }

    /// Whether someone scrolled from here to `now`. A move that comes with a change of size was
    /// made by the browser's layout.
    pub fn was_left_for(self, now: Self) -> bool {
        (now.position - self.position).abs() >= ROUNDING && now.extent == self.extent
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, pixels};

    #[test]
    fn it_waits_at_the_start_until_most_of_the_view_is_back() {
        let place = Place { position: 2000.0, extent: 5000.0 };
        for (extent, expected) in
            [(900.0, (0.0, false)), (2500.0, (2000.0, false)), (5000.0, (2000.0, true))]
        {
            let viewport = Viewport::new(800.0, extent);
            assert_eq!((place.aim(viewport), place.is_whole(viewport)), expected, "{extent}");
        }
    }

    #[test]
    fn only_a_move_with_no_change_of_size_is_the_readers() {
        let place = Place { position: 100.0, extent: 3000.0 };
        let moves = [(100.4, 3000.0), (140.0, 3040.0), (140.0, 3000.0)];
        assert_eq!(
            moves.map(|(position, extent)| place.was_left_for(Place { position, extent })),
            [false, false, true]
        );
    }

    #[test]
    fn a_whole_page_always_gets_its_position() {
        for_seeds(|rng| {
            let extent = pixels(rng, 800..=9000);
            let place = Place { position: (extent - 800.0) * (rng.f64() * 2.0 - 1.0), extent };
            let viewport = Viewport::new(800.0, pixels(rng, 0..=9000));
            assert!(!place.is_whole(viewport) || place.aim(viewport) == place.position);
        });
    }
}
