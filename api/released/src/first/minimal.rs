use dioxus::prelude::*;
use dioxus_headroom::Headroom;

fn main() {
    dioxus::launch(|| {
        rsx! {
            Headroom { header { "My site" } }
            main { height: "300vh", "Scroll me" }
        }
    });
}
