use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    // The stylesheet selects on the bar's
    // [data-section-theme="night"].
    rsx! {
        Headroom { class: "bar", always_pinned: true,
            strong { "My site" }
        }
        Filler { count: 2 }
        Section { theme: "night", Filler { count: 3 } }
        Filler { count: 5 }
    }
}
