//! The calls that the page script makes.

use super::panel::Area;
use crate::flat::machine;
use crate::{Drift, nearest_stop};
use std::string::String;
use std::vec::Vec;

#[derive(Default)]
struct Calls {
    drift: Drift,
    stops: Vec<f64>,
}

machine! {
    impl Calls {
        /// Starts to count the page's drift.
        fn begin(&mut self, position: f64) {
            self.drift = Drift::new(position);
        }

        fn layout(&mut self, position: f64) {
            self.drift.layout(position);
        }

        /// The reader scrolled. Returns whether they are past the limit.
        fn drifted(&mut self, position: f64, limit: f64) -> bool {
            self.drift.scroll(position);
            self.drift.exceeds(limit)
        }

        fn leads_to(&mut self, link: String, here: String) -> bool {
            super::current_page::leads_to(&link, &here)
        }

        fn fit_panel(&mut self, panel: Area, button: Area, window: Area) -> Area {
            panel.fitted(button, window)
        }

        fn clear_stops(&mut self) {
            self.stops.clear();
        }

        fn push_stop(&mut self, stop: f64) {
            self.stops.push(stop);
        }

        fn nearest(&mut self, position: f64) -> Option<usize> {
            nearest_stop(&self.stops, position)
        }
    }
}
