use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    // The bar's background fades in
    // with var(--headroom-collapse).
    let hero = rsx! {
        CollapsingHero {
            backdrop: rsx! { div { class: "picture" } },
            settle: true,
            stretch: true,
            h2 { class: "hero-title", "Night songs" }
        }
    };
    rsx! {
        Headroom {
            class: "bar fading",
            large_title: hero,
            strong { "Albums" }
        }
        Filler {}
    }
}
