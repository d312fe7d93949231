use crate::article::Filler;
use crate::network::round_trip;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let handle = use_pull_to_refresh_handle();
    let mut times = use_signal(|| 0);
    rsx! {
        Headroom { class: "bar",
            strong { "Refreshed {times} times" }
            button {
                onclick: move |_| handle.refresh(),
                "Refresh"
            }
        }
        PullToRefresh {
            handle,
            on_refresh: move |()| async move {
                round_trip().await;
                times += 1;
            },
            Filler {}
        }
    }
}
