use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let parts = ["Arrive", "Read", "Turn", "Leave"];
    rsx! {
        div { class: "columns",
            div {
                for part in parts {
                    h2 { id: part, "{part}" }
                    Filler { count: 1 }
                    h3 { id: "{part}-more", "More" }
                    Filler { count: 1 }
                }
            }
            Sticky { top_offset: 16,
                TableOfContents {
                    selector: ".stage :is(h2, h3)",
                    marker: true,
                }
            }
        }
    }
}
