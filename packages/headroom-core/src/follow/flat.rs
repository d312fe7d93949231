//! The calls that the page script makes.

use super::{EndSight, Follower};
use crate::anchor::Displacement;
use crate::flat::machine;
use crate::{Viewport, crosses};

crosses! {
    struct Following {
        is_following: bool,
        has_new: bool,
    }
}

#[derive(Default)]
struct Calls(Follower);

machine! {
    impl Calls {
        fn restart(&mut self, is_following: bool, sight: EndSight) {
            self.0.restart(is_following, sight);
        }

        /// Returns whether to scroll to the end.
        fn look(&mut self, sight: EndSight) -> bool {
            self.0.look(sight)
        }

        fn end_position(&mut self, sight: EndSight) -> f64 {
            sight.end_position()
        }

        fn landed(&mut self, sight: EndSight) {
            self.0.landed(sight);
        }

        fn try_scroll(&mut self, is_down: bool) {
            self.0.try_scroll(is_down);
        }

        fn rest(&mut self) {
            self.0.rest();
        }

        fn select(&mut self, is_selecting: bool) {
            self.0.select(is_selecting);
        }

        fn grow(&mut self) {
            self.0.grow();
        }

        fn following(&mut self) -> Following {
            Following { is_following: self.0.is_following, has_new: self.0.has_new }
        }

        fn hold(&mut self, change: Displacement, viewport: Viewport) -> Option<f64> {
            change.hold(viewport)
        }
    }
}
