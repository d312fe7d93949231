//! The calls that the page script makes.

use super::place::Spot;
use super::{Goal, Visit};
use crate::Viewport;
use crate::flat::machine;

#[derive(Default)]
struct Calls;

machine! {
    impl Calls {
        fn goal(&mut self, visit: Visit) -> Goal {
            visit.goal()
        }

        fn is_new_page(&mut self, visit: Visit) -> bool {
            visit.is_new_page()
        }

        /// Where to put a scroller for now.
        fn aim(&mut self, wanted: Spot, viewport: Viewport) -> f64 {
            wanted.aim(viewport)
        }

        fn is_whole(&mut self, wanted: Spot, viewport: Viewport) -> bool {
            wanted.is_whole(viewport)
        }

        fn was_scrolled(&mut self, left_at: Spot, now: Spot) -> bool {
            left_at.was_left_for(now)
        }
    }
}
