//! Top and bottom bars on a phone. Each pads itself by the safe area, so each has the background.
//!
//! On Android, Back needs `examples/MainActivity.kt` and the lines in `Dioxus.toml` that name it.

use dioxus::prelude::*;
use dioxus_headroom::{BarMode, Edge, Headroom, ScrollRestoration};

fn main() {
    dioxus::launch(app);
}

fn app() -> Element {
    rsx! {
        // Without `viewport-fit=cover`, the safe area is 0.
        document::Meta { name: "viewport", content: "width=device-width, initial-scale=1, viewport-fit=cover" }
        style { "body {{ margin: 0 }} header, nav, h1, p {{ margin: 0; padding: 1rem }}" }
        // With this, the system's Back closes a menu or goes to the previous route before it leaves the app.
        ScrollRestoration {}
        Headroom {
            background: "gold",
            mode: BarMode::FollowAndSettle,
            large_title: rsx! { h1 { background: "gold", "Inbox" } },
            header { opacity: "var(--headroom-collapse)", "Inbox" }
        }
        main {
            for number in 1..=60 {
                p { "Message {number}" }
            }
        }
        Headroom { background: "gold", edge: Edge::Bottom, nav { "Mail · Calendar · People" } }
    }
}
