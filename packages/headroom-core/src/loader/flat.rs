//! The calls that the page script makes.

use super::{Content, LoadStatus, Loader, Zone};
use crate::flat::machine;

#[derive(Default)]
struct Calls(Loader);

machine! {
    impl Calls {
        fn zone(&mut self, ahead: f64, behind: f64, margin: f64) -> Zone {
            Zone::at(ahead, behind, margin)
        }

        /// Returns whether to call the app now.
        fn update(&mut self, zone: Zone, content: Content, time: f64) -> bool {
            self.0.update(zone, content, time)
        }

        /// Returns whether to call the app now, wherever the reader is.
        fn demand(&mut self, content: Content) -> bool {
            self.0.call(content)
        }

        fn finish(&mut self, is_deferred: bool, time: f64) {
            self.0.finish(is_deferred, time);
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

        /// The list is another.
        fn reset(&mut self) {
            self.0 = Loader::default();
        }

        fn status(&mut self) -> LoadStatus {
            self.0.status
        }

        fn wakes_at(&mut self) -> Option<f64> {
            self.0.wakes_at()
        }

        fn may_have_more(&mut self, content: Content) -> bool {
            self.0.may_have_more(content)
        }
    }
}
