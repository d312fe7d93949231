//! The calls that the page script makes.

use crate::flat::machine;
use crate::{ReadingRange, Viewport};

#[derive(Default)]
struct Calls(ReadingRange);

machine! {
    impl Calls {
        /// Returns the positions between which that content is read.
        fn layout(&mut self, viewport: Viewport, top: f64, height: f64) -> ReadingRange {
            self.0 = ReadingRange::new(viewport, top, height);
            self.0
        }

        fn progress(&mut self, position: f64) -> f64 {
            self.0.progress(position)
        }

        fn centred_on(&mut self, viewport: Viewport, fraction: f64) -> f64 {
            viewport.centred_on(fraction)
        }
    }
}
