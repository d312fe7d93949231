mod components;

use components::docs_layout::DocsLayout;
use components::phone_shell::{PhoneShell, TabLabel};
use components::site_header::SiteHeader;
use dioxus::prelude::*;
use dioxus_headroom::NavDropdown;

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[route("/")]
    Docs {},
    #[route("/phone")]
    Phone {},
}

fn main() {
    dioxus::launch(|| rsx! { Router::<Route> {} });
}

#[component]
fn Docs() -> Element {
    rsx! {
        SiteHeader { brand: rsx! { "My site" },
            Link { to: "/", "Docs" }
            NavDropdown { label: "More", Link { to: "/phone", "Phone" } }
        }
        DocsLayout { pages: rsx! { Link { to: "/", "Introduction" } },
            h1 { "Introduction" }
            for part in 1..=8 {
                h2 { "Part {part}" }
                p { height: "400px", "Some words." }
            }
        }
    }
}

#[component]
fn Phone() -> Element {
    let mut count = use_signal(|| 60);
    rsx! {
        PhoneShell {
            title: "Notes",
            tabs: rsx! { Link { to: "/phone", TabLabel { icon: "M5 3h14v18H5z", "Notes" } } },
            on_refresh: move |()| async move { count += 1 },
            for note in 0..count() {
                p { "Note {note}" }
            }
        }
    }
}
