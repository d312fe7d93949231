//! The calls that the page script makes.

use crate::flat::machine;
use std::string::String;

#[derive(Default)]
struct Calls;

machine! {
    impl Calls {
        fn leads_to(&mut self, link: String, here: String) -> bool {
            super::leads_to(&link, &here)
        }
    }
}
