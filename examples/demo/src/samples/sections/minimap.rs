use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let layers = [
        MinimapLayer::new(".stage p", "#8886"),
        MinimapLayer::new(".stage h2", "tomato"),
    ];
    rsx! {
        div { class: "columns",
            div {
                for part in 1..=5 {
                    h2 { "Part {part}" }
                    Filler { count: 3 }
                }
            }
            Sticky { top_offset: 16, Minimap { layers } }
        }
    }
}
