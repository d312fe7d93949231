//! A desktop window that never scrolls, with a pane that does. The bar finds the pane by itself.

use dioxus::prelude::*;
use dioxus_headroom::{Headroom, TableOfContents};

fn main() {
    dioxus::launch(app);
}

fn app() -> Element {
    rsx! {
        style { "body {{ margin: 0 }} [aria-current] {{ font-weight: bold }}" }
        div { display: "flex", height: "100vh",
            TableOfContents { width: "12rem", padding: "1rem", overflow: "auto" }
            main { flex: 1, overflow: "auto",
                Headroom { background: "lightsteelblue", padding: "1rem", "Toolbar" }
                for chapter in 1..=12 {
                    h2 { id: "chapter-{chapter}", height: "20rem", "Chapter {chapter}" }
                }
            }
        }
    }
}
