//! The calls that the page script makes.

use crate::Threshold;
use crate::flat::machine;

#[derive(Default)]
struct Calls(Threshold);

machine! {
    impl Calls {
        /// Returns whether the line is passed.
        fn update(&mut self, beyond: f64, hysteresis: f64) -> bool {
            self.0.set_hysteresis(hysteresis);
            self.0.update(beyond)
        }
    }
}
