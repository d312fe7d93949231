//! A table whose head sticks under the bar, and whose last row loads more rows.

use dioxus::prelude::*;
use dioxus_headroom::{Headroom, LoadMoreOptions, StickyOptions, use_load_more, use_sticky};

const ALL: u32 = 5000;

fn main() {
    dioxus::launch(App);
}

#[component]
pub fn App() -> Element {
    let mut count = use_signal(|| 0);
    let head = use_sticky(StickyOptions::new());
    let more =
        use_load_more(LoadMoreOptions::new().disabled(count() >= ALL), move |()| async move {
            count += 50
        });
    rsx! {
        Headroom { background: "wheat", padding: "1rem", "Orders" }
        table { width: "100%", border_spacing: 0, line_height: "2.5rem", text_align: "start",
            thead { background: "Canvas", ..head.attributes(),
                tr { th { text_align: "start", "Order" } th { text_align: "start", "Note" } }
            }
            tbody {
                for number in 1..=count() {
                    tr { key: "{number}",
                        td { "{number}" }
                        td { input { aria_label: "Note on order {number}" } }
                    }
                }
                tr { ..more.attributes(),
                    td { colspan: 2,
                        if more.has_failed() { button { onclick: move |_| more.retry(), "Try again" } }
                    }
                }
            }
        }
    }
}
