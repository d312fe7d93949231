use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    rsx! {
        p { class: "filler", "Press Tab to go in." }
        FocusRing { class: "search", within: true,
            input {
                aria_label: "Search",
                placeholder: "Search",
            }
            button { "Go" }
        }
    }
}
