use dioxus::prelude::*;

fn main() {
    dioxus::launch(|| rsx! { header { "My site" } weigh::Counter { step: 1 } });
}
