//! A header, a sidebar and a modal, styled with Tailwind's classes as plain elements would be.
//!
//! Run `dx serve --web` in this folder. dx finds `tailwind.css` and builds `assets/tailwind.css`.

use dioxus::prelude::*;
use dioxus_headroom::{Headroom, Sticky, TableOfContents};

/// Optional only so that plain cargo, which does not run Tailwind, can compile this too.
const STYLES: Option<Asset> = option_asset!("/assets/tailwind.css");

const CHAPTERS: [&str; 5] = ["Soil", "Seeds", "Water", "Light", "Harvest"];

fn main() {
    dioxus::launch(app);
}

fn app() -> Element {
    let mut signing_in = use_signal(|| false);
    rsx! {
        if let Some(href) = STYLES {
            document::Stylesheet { href }
        }
        // The bar's state is in `data-*` attributes, which Tailwind's variants can read.
        Headroom { class: "z-40 flex items-center gap-4 border-b border-slate-200 bg-white p-4 transition-shadow data-[state=pinned]:shadow-lg",
            strong { class: "text-lg text-emerald-800", "Field notes" }
            button {
                class: "ml-auto rounded-lg bg-emerald-700 px-3 py-1.5 text-white",
                onclick: move |_| signing_in.set(true),
                "Sign in"
            }
        }
        div { class: "mx-auto flex max-w-4xl gap-8 px-4 text-slate-800",
            main { class: "flex-1 space-y-8 py-8",
                for chapter in CHAPTERS {
                    h2 { id: chapter, class: "text-2xl font-bold", "{chapter}" }
                    div { class: "h-96 rounded-xl bg-emerald-50" }
                }
            }
            Sticky { class: "hidden w-40 space-y-2 py-8 md:block",
                p { class: "text-sm font-semibold text-slate-500", "On this page" }
                TableOfContents { class: "[&_[aria-current]]:font-bold" }
            }
        }
        if signing_in() {
            div { class: "fixed inset-0 z-50 grid place-items-center bg-slate-900/60",
                div { role: "dialog", aria_label: "Sign in", class: "space-y-4 rounded-xl bg-white p-6",
                    p { "At z-50, this lies over the z-40 header." }
                    button { class: "underline", onclick: move |_| signing_in.set(false), "Close" }
                }
            }
        }
    }
}
