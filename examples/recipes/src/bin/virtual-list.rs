//! The kit beside a virtual list. Each row says which it is, so that Back finds it again.

use dioxus::prelude::*;
use dioxus_headroom::{Headroom, ScrollOptions, ScrollRestoration, use_scroll};

const ROWS: usize = 20_000;
const ROW_HEIGHT: usize = 60;
/// Enough for the view, and for some rows on each side of it.
const RENDERED: usize = 60;

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[layout(Layout)]
    #[route("/")]
    List {},
    #[route("/row/:number")]
    Row { number: usize },
}

fn main() {
    dioxus::launch(App);
}

#[component]
pub fn App() -> Element {
    rsx! { Router::<Route> {} }
}

#[component]
fn Layout() -> Element {
    rsx! {
        ScrollRestoration {}
        Headroom { background: "wheat", padding: "1rem", "A long list" }
        main { Outlet::<Route> {} }
    }
}

/// The kit has no virtual list. Any other works as this small one does.
#[component]
fn List() -> Element {
    let scroll = use_scroll(ScrollOptions::new());
    // The memo renders the list only when another row comes first.
    let first =
        use_memo(move || (scroll.position() as usize / ROW_HEIGHT).saturating_sub(RENDERED / 3));
    rsx! {
        div { role: "list", position: "relative", height: "{ROWS * ROW_HEIGHT}px",
            for number in first() + 1..=ROWS.min(first() + RENDERED) {
                div { key: "{number}", role: "listitem", aria_posinset: number, aria_setsize: ROWS,
                    position: "absolute", top: "{(number - 1) * ROW_HEIGHT}px", width: "100%", height: "{ROW_HEIGHT}px",
                    Link { to: Route::Row { number }, "Row {number}" }
                }
            }
        }
    }
}

#[component]
fn Row(number: usize) -> Element {
    rsx! { h1 { "Row {number}" } }
}
