//! A header in a layout. Each route change shows it, closes its menu and sets the scroll position.

use dioxus::prelude::*;
use dioxus_headroom::{Headroom, Navbar, ScrollRestoration};

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[layout(Layout)]
    #[route("/")]
    Home {},
    #[route("/post/:id")]
    Post { id: u32 },
}

fn main() {
    dioxus::launch(|| rsx! { Router::<Route> {} });
}

#[component]
fn Layout() -> Element {
    rsx! {
        ScrollRestoration {}
        Headroom { background: "wheat", padding: "1rem",
            Navbar { brand: rsx! { "My blog" },
                Link { to: Route::Home {}, "Home" }
                Link { to: Route::Post { id: 1 }, "First post" }
            }
        }
        main { height: "300vh", Outlet::<Route> {} }
    }
}

#[component]
fn Home() -> Element {
    rsx! { h1 { "Home" } }
}

#[component]
fn Post(id: u32) -> Element {
    rsx! { h1 { "Post {id}" } }
}
