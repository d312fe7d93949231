//! The calls that the page script makes.

use super::{Arrival, Content, LoadStatus, Loader, Requests, Zone};
use crate::Viewport;
use crate::anchor::Displacement;
use crate::flat::machine;

#[derive(Default)]
struct Calls(Loader);

machine! {
    impl Calls {
        fn zone(&mut self, ahead: f64, behind: f64, margin: f64) -> Zone {
            Zone::at(ahead, behind, margin)
        }

        fn hear(&mut self, requests: Requests) {
            self.0.hear(requests);
        }

        /// Returns whether to call the app now.
        fn update(&mut self, zone: Zone, content: Content, time: f64) -> bool {
            self.0.update(zone, content, time)
        }

        /// Returns whether to call the app now, wherever the reader is.
        fn demand(&mut self, length: f64) -> bool {
            self.0.call(length)
        }

        fn finish(&mut self, time: f64) {
            self.0.finish(time);
        }

        fn fail(&mut self, time: f64) {
            self.0.fail(time);
        }

        fn nudge(&mut self) {
            self.0.nudge();
        }

        fn reconnect(&mut self) {
            self.0.reconnect();
        }

        fn disable(&mut self) {
            self.0.disable();
        }

        fn reset(&mut self) {
            self.0.reset();
        }

        fn replace_rows(&mut self, arrival: Arrival) {
            self.0.replace_rows(arrival);
        }

        fn hold(&mut self, change: Displacement, viewport: Viewport) -> Option<f64> {
            change.hold(viewport)
        }

        fn pauses_until(&mut self) -> f64 {
            self.0.pauses_until
        }

        fn status(&mut self) -> LoadStatus {
            self.0.status
        }

        fn wakes_at(&mut self) -> Option<f64> {
            self.0.wakes_at()
        }

        fn is_stalled(&mut self) -> bool {
            self.0.is_stalled()
        }
    }
}
