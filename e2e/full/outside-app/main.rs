use dioxus::prelude::*;
use dioxus_headroom::Headroom;

fn main() {
    dioxus::launch(|| {
        rsx! {
            Headroom { header { height: "60px", background: "#e8542f", "My site" } }
            main { height: "3000px" }
        }
    });
}
