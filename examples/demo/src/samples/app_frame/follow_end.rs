use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let mut count = use_signal(|| 12);
    let end = use_follow_end_handle();
    rsx! {
        FollowEnd { handle: end, Filler { count: count() } }
        Sticky { class: "strip", edge: Edge::Bottom,
            button { onclick: move |_| count += 1, "Add a message" }
            if end.has_new() {
                button { onclick: move |_| end.scroll_to_end(), "New messages ↓" }
            }
        }
    }
}
