use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    rsx! {
        Headroom {
            class: "bar",
            mode: BarMode::FollowAndSettle,
            strong { "Inbox" }
        }
        Headroom {
            class: "bar tabs",
            always_pinned: true,
            "All · Unread · Starred"
        }
        Filler {}
    }
}
