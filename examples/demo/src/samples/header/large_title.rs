use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    // The small title's opacity is
    // var(--headroom-collapse).
    let title = rsx! {
        h2 { class: "large-title", "Library" }
    };
    rsx! {
        Headroom {
            class: "bar",
            large_title: title,
            always_pinned: true,
            strong { class: "small-title", "Library" }
        }
        Filler {}
    }
}
