use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    rsx! {
        Filler {}
        TabBar {
            class: "tab-bar",
            mode: TabBarMode::Hide,
            Link { to: "/components/tab-bar", "Here" }
            Link { to: "/guide", "Guide" }
            Link { to: "/phone", "Phone" }
        }
    }
}
