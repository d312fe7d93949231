//! The demo: one source for web, desktop and mobile.

mod article;

use dioxus::prelude::*;
use dioxus_headroom::Headroom;

fn main() {
    dioxus::launch(App);
}

#[component]
fn App() -> Element {
    rsx! {
        style { dangerous_inner_html: include_str!("../../../assets/demo.css") }
        Headroom { class: "site-bar",
            header { strong { "dioxus-headroom" } }
        }
        main { class: "prose",
            h1 { "The header that knows when to leave" }
            article::Article {}
        }
    }
}
