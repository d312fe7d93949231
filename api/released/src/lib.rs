//! Programs written for each release. They stand for users' code, so they never change: if one
//! stops compiling, mend the kit. `cargo xtask test api` checks their hash.
#![allow(dead_code, deprecated, clippy::all, reason = "frozen code can't follow new lints")]

#[rustfmt::skip]
mod first;
#[rustfmt::skip]
mod second;
#[rustfmt::skip]
mod third;

#[cfg(test)]
fn assert_renders(app: fn() -> dioxus::prelude::Element, texts: &[&str]) {
    let mut dom = dioxus::prelude::VirtualDom::new(app);
    dom.rebuild_in_place();
    let html = dioxus::ssr::render(&dom);
    for text in texts {
        assert!(html.contains(text), "{text} is not in {html}");
    }
}

#[test]
fn the_first_release_program_still_renders() {
    let texts = ["Large title", "Related", "Jazz", "Skip", "Chapter", "Resting true"];
    assert_renders(first::whole_kit::app, &texts);
}

#[test]
fn the_second_release_program_still_renders() {
    let texts = ["Backdrop", "Refreshing false", "Compose", "Rich label", "id=\"7\"", "Position 0"];
    assert_renders(second::whole_kit::app, &texts);
}

#[test]
fn the_third_release_program_still_renders() {
    let texts = ["Loading false", "Failed false", "Cell 1", "Same false", "Back false"];
    assert_renders(third::whole_kit::app, &texts);
}
