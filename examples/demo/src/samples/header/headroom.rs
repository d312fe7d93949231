use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    rsx! {
        Headroom { class: "bar", strong { "My site" } }
        Filler {}
    }
}
