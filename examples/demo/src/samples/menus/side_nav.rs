use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    // With this breakpoint it is always a drawer.
    rsx! {
        div { class: "bar",
            SideNav { label: "Sample", breakpoint: 9000,
                Link { to: "/guide", "Guide" }
                Link { to: "/story", "Story" }
            }
            strong { "My site" }
        }
        Filler {}
    }
}
