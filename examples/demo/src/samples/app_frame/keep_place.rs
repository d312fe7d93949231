use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let mut tab = use_signal(|| "Posts");
    rsx! {
        Filler { count: 2 }
        Sticky { class: "strip",
            for name in ["Posts", "Replies", "Likes"] {
                button { aria_pressed: tab() == name, onclick: move |_| tab.set(name), "{name}" }
            }
        }
        KeepPlace { name: "{tab}",
            h2 { "{tab}" }
            Filler { count: if tab() == "Likes" { 1 } else { 24 } }
        }
    }
}
