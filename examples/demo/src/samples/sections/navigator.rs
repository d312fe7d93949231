use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let go = use_scroll_navigator(Default::default());
    let here = go.spy().active().map(|s| s.title);
    rsx! {
        Headroom { class: "bar", always_pinned: true,
            strong { {here} }
            button {
                onclick: move |_| go.previous(),
                "Previous"
            }
            button {
                onclick: move |_| go.next(),
                "Next"
            }
        }
        for id in ["One", "Two", "Three", "Four"] {
            Section { id,
                h2 { "{id}" }
                Filler { count: 3 }
            }
        }
    }
}
