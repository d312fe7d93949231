//! The calls that the page script makes.

use super::place::Place;
use super::session::{Destination, SessionState, Step, Transition};
use crate::Viewport;
use crate::flat::machine;

#[derive(Default)]
struct Calls;

machine! {
    impl Calls {
        /// The page keeps the state, because that must outlive any one widget.
        fn after(&mut self, state: SessionState, step: Step, to: Destination) -> Transition {
            state.after(step, to)
        }

        fn rendered(&mut self, state: SessionState) -> SessionState {
            state.rendered()
        }

        fn resume(&mut self, state: SessionState) -> SessionState {
            state.resume()
        }

        /// Where to put a scroller for now.
        fn aim(&mut self, wanted: Place, viewport: Viewport) -> f64 {
            wanted.aim(viewport)
        }

        fn is_whole(&mut self, wanted: Place, viewport: Viewport) -> bool {
            wanted.is_whole(viewport)
        }

        fn was_scrolled(&mut self, left_at: Place, now: Place) -> bool {
            left_at.was_left_for(now)
        }
    }
}
