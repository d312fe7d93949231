use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    rsx! {
        for _ in 0..10 {
            Reveal { repeat: true, margin: -24,
                div { class: "card", Filler { count: 1 } }
            }
        }
    }
}
