use crate::article::Filler;
use crate::network::round_trip;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let mut count = use_signal(|| 8);
    let is_all = count() >= 40;
    rsx! {
        Filler { count: count() }
        LoadMore {
            class: "list-end",
            disabled: is_all,
            on_load: move |()| async move {
                round_trip().await;
                count += 8;
            },
            if is_all { "The end" } else { "Loading…" }
        }
    }
}
