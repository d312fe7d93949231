use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let item = FloatingMenuItem::new;
    let items = [
        item("/components/floating-menu", "Menu"),
        item("/guide", "Guide").submenu([
            item("/components/sticky", "Sticky"),
            item("/components/reveal", "Reveal"),
        ]),
        item("/story", "Story"),
        item("/phone", "Phone"),
    ];
    // With this breakpoint it always floats.
    rsx! {
        FloatingMenu {
            class: "floating",
            breakpoint: 9000,
            items,
        }
        Filler {}
    }
}
