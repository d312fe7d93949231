//! The calls that the page script makes.

use super::{Content, Loader};
use crate::flat::machine;

#[derive(Default)]
struct Calls(Loader);

machine! {
    impl Calls {
        /// Returns whether to call the app now.
        fn update(&mut self, is_near: bool, content: Content) -> bool {
            self.0.update(is_near, content)
        }

        fn finish(&mut self) {
            self.0.finish();
        }
    }
}
