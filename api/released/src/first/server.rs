//! Prints a page rendered on the server: a visible, sticky header with its styles in place. A web
//! build of the same `app` hydrates it, with no shift, and the header starts to hide.

use dioxus::prelude::*;
use dioxus_headroom::Headroom;

fn main() {
    let mut dom = VirtualDom::new(app);
    dom.rebuild_in_place();
    println!("<!DOCTYPE html><div id=\"main\">{}</div>", dioxus::ssr::pre_render(&dom));
}

fn app() -> Element {
    rsx! {
        Headroom { header { "My site" } }
        main { height: "300vh", "Rendered on the server" }
    }
}
