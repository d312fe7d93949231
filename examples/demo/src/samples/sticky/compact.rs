use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let mut compact = use_signal(|| false);
    rsx! {
        Sentinel {
            margin: -50,
            on_change: move |now| compact.set(now),
        }
        // The wrapper keeps the full height,
        // so the content never jumps.
        Headroom {
            class: "bar shrinking",
            wrapper_style: "height: 100px",
            always_pinned: true,
            height: if compact() { "60px" } else { "100px" },
            strong { "My site" }
        }
        Filler {}
    }
}
