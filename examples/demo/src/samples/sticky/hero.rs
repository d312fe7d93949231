use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let hero = use_sentinel(SentinelOptions::new());
    let look = match hero.is_passed() {
        true => "solid",
        false => "clear",
    };
    rsx! {
        // No height: the bar lies over the hero.
        Headroom {
            class: "bar {look}",
            wrapper_style: "height: 0",
            disabled: !hero.is_passed(),
            always_pinned: true,
            strong { "My site" }
        }
        div { class: "picture", ..hero.attributes(),
            "Welcome"
        }
        Filler {}
    }
}
