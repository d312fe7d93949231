//! Tabs under a hero. Each keeps its place, and the strip stays stuck as they change.

use dioxus::prelude::*;
use dioxus_headroom::{Headroom, KeepPlace, LoadMore, ScrollRestoration, Sticky};

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[layout(Profile)]
    #[route("/")]
    Posts {},
    #[route("/replies")]
    Replies {},
}

fn main() {
    dioxus::launch(App);
}

#[component]
pub fn App() -> Element {
    rsx! { Router::<Route> {} }
}

#[component]
fn Profile() -> Element {
    let route = use_route::<Route>();
    rsx! {
        ScrollRestoration {}
        Headroom { background: "wheat", padding: "1rem", "My app" }
        main {
            h1 { height: "12rem", "A profile" }
            Sticky { display: "flex", gap: "1rem", padding: "1rem", background: "Canvas",
                Link { to: Route::Posts {}, "Posts" }
                Link { to: Route::Replies {}, "Replies" }
            }
            KeepPlace { name: "{route}", Outlet::<Route> {} }
        }
    }
}

#[component]
fn Posts() -> Element {
    let mut count = use_signal(|| 0);
    rsx! {
        for number in 1..=count() { p { key: "{number}", padding: "2rem", "Post {number}" } }
        LoadMore { on_load: move |()| async move { count += 20 } }
    }
}

#[component]
fn Replies() -> Element {
    rsx! { p { padding: "2rem", "No replies yet." } }
}
