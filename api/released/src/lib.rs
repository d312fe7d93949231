//! Programs written for each release. They stand for users' code, so they never change: if one
//! stops compiling, mend the kit. `cargo xtask test api` checks their hash.
#![allow(dead_code, deprecated, clippy::all, reason = "frozen code can't follow new lints")]

#[rustfmt::skip]
mod first;

#[test]
fn the_first_release_program_still_renders() {
    let mut dom = dioxus::prelude::VirtualDom::new(first::whole_kit::app);
    dom.rebuild_in_place();
    let html = dioxus::ssr::render(&dom);
    for text in ["Large title", "Related", "Jazz", "Skip", "Chapter", "Resting true"] {
        assert!(html.contains(text), "{text} is not in {html}");
    }
}
