//! The calls that the page script makes.

use super::Intervals;
use crate::flat::machine;
use std::vec::Vec;

#[derive(Default)]
struct Calls {
    scrollers: Vec<Intervals>,
}

machine! {
    impl Calls {
        fn clear(&mut self) {
            self.scrollers.clear();
        }

        /// Starts on the sections of another scroller, and returns its number.
        fn add_scroller(&mut self) -> usize {
            self.scrollers.push(Intervals::default());
            self.scrollers.len() - 1
        }

        /// Sections come in document order.
        fn push(&mut self, top: f64, bottom: f64, section: usize) {
            if let Some(intervals) = self.scrollers.last_mut() {
                intervals.push(top, bottom, section);
            }
        }

        fn section_at(&mut self, scroller: usize, point: f64) -> Option<usize> {
            self.scrollers.get(scroller)?.at(point)
        }
    }
}
