//! The visitor's choice of a light or dark site, which the browser or the webview keeps.

use dioxus::prelude::*;

const READ: &str = "return localStorage.getItem('site-theme')";
const WRITE: &str = "localStorage.setItem('site-theme', await dioxus.recv())";
/// Each theme's name, and its `color-scheme`.
const THEMES: [(&str, &str); 3] = [("Auto", "light dark"), ("Dark", "dark"), ("Light", "light")];

static CHOSEN: GlobalSignal<usize> = Signal::global(|| 0);

pub fn ThemeStyle() -> Element {
    use_future(|| async {
        let stored: String = document::eval(READ).join().await.unwrap_or_default();
        *CHOSEN.write() = THEMES.iter().position(|(name, _)| *name == stored).unwrap_or_default();
    });
    let (_, scheme) = THEMES[CHOSEN()];
    rsx! { style { dangerous_inner_html: ":root {{ color-scheme: {scheme} }}" } }
}

pub fn ThemeButton() -> Element {
    let (name, _) = THEMES[CHOSEN()];
    let choose_next = |_| {
        let next = (CHOSEN() + 1) % THEMES.len();
        *CHOSEN.write() = next;
        _ = document::eval(WRITE).send(THEMES[next].0);
    };
    rsx! { button { onclick: choose_next, "Theme: {name}" } }
}
