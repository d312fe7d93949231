//! The calls that the page script makes.

use super::{Pull, PullState, settled};
use crate::Viewport;
use crate::flat::machine;

#[derive(Default)]
struct Calls(Pull);

machine! {
    impl Calls {
        fn touch(&mut self) {
            self.0.touch();
        }

        /// Returns whether this is a pull, so that the browser must not scroll for it.
        fn drag(&mut self, across: f64, down: f64, threshold: f64) -> bool {
            self.0.drag(across, down, threshold)
        }

        /// Returns whether a refresh begins.
        fn release(&mut self) -> bool {
            self.0.release()
        }

        fn cancel(&mut self) {
            self.0.cancel();
        }

        /// Asks for a refresh with no pull. Returns whether one begins.
        fn refresh(&mut self) -> bool {
            self.0.refresh()
        }

        fn finish(&mut self) {
            self.0.finish();
        }

        fn state(&mut self) -> PullState {
            self.0.state
        }

        fn distance(&mut self) -> f64 {
            self.0.distance
        }

        fn settled(&mut self, position: f64, open: f64, shut: f64, viewport: Viewport) -> Option<f64> {
            settled(position, open, shut, viewport)
        }
    }
}
