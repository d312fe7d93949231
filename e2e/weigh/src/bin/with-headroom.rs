use dioxus::prelude::*;
use dioxus_headroom::Headroom;

fn main() {
    dioxus::launch(|| rsx! { Headroom { header { "My site" } } weigh::Counter { step: 1 } });
}
