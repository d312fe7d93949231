use crate::article::Filler;
use dioxus::prelude::*;
use dioxus_headroom::*;

pub fn Live() -> Element {
    let mut open = use_signal(|| false);
    let dismiss = use_dismiss(
        DismissOptions::new()
            .on_dismiss(move |_| open.set(false)),
    );
    rsx! {
        Headroom { class: "bar",
            button {
                onclick: move |_| open.set(true),
                "Open a sheet"
            }
        }
        if open() {
            ScrollLock {}
            div { class: "sheet", ..dismiss.attributes(),
                "Locked. Press outside, or Escape."
            }
        }
        Filler {}
    }
}
