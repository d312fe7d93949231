use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let mut state = use_signal(StickyState::default);
    rsx! {
        Headroom { class: "bar", strong { "My site" } }
        div { class: "columns",
            Filler { count: 6 }
            Sticky {
                class: "card",
                on_change: move |now| state.set(now),
                "{state():?}"
            }
        }
        Filler { count: 4 }
    }
}
