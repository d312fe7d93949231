use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let options = ScrollOptions::new().scroller(".stage");
    let scroll = use_scroll(options);
    rsx! {
        Headroom { class: "bar", always_pinned: true,
            strong { "{scroll.position():.0} px down" }
        }
        Filler { count: 24 }
        BackToTop { class: "round" }
    }
}
