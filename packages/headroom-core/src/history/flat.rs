//! The calls that the page script makes.

use super::mirror::{Correction, Mirror, Presses};
use super::overlay::Aftermath;
use super::place::{Aim, Place, Sighting, Supply};
use super::session::{Destination, SessionState, Step, Transition};
use super::swap::{Stretch, Swap};
use crate::Viewport;
use crate::anchor::Displacement;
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

        fn aim(&mut self, wanted: Place, seen: Sighting, supply: Supply, viewport: Viewport) -> Aim {
            wanted.aim(seen, supply, viewport)
        }

        fn hold(&mut self, change: Displacement, viewport: Viewport) -> Option<f64> {
            change.hold(viewport)
        }

        fn swap(&mut self, stretch: Stretch, position: f64, place: Option<f64>) -> Swap {
            stretch.swap(position, place)
        }

        fn keeps_position(&mut self, after: Aftermath) -> bool {
            after.keeps_position()
        }

        fn is_whole(&mut self, wanted: Place, viewport: Viewport) -> bool {
            wanted.is_whole(viewport)
        }

        fn was_scrolled(&mut self, left_at: Place, now: Place) -> bool {
            left_at.was_left_for(now)
        }

        fn correction(&mut self, mirror: Mirror, layers: i32) -> Correction {
            mirror.correction(layers)
        }

        fn pushed(&mut self, mirror: Mirror) -> Mirror {
            mirror.pushed()
        }

        fn touched(&mut self, mirror: Mirror) -> Mirror {
            mirror.touched()
        }

        fn entered(&mut self, mirror: Mirror) -> Mirror {
            mirror.entered()
        }

        fn traversed(&mut self, mirror: Mirror, depth: i32, scripted: i32, layers: i32) -> Presses {
            mirror.traversed(depth, scripted, layers)
        }
    }
}
