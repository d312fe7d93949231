//! A small news reader, in the registry's phone shell. The fixture of the browser tests includes it.

mod feed;
mod search;
mod server;
mod story;

use super::Route;
use super::parts::{PhoneShell, TabLabel};
use dioxus::prelude::*;
pub use feed::{Feed, Photo, Stories};
pub use search::Search;
pub use server::{Network, Server, sleep};
use std::collections::BTreeSet;
pub use story::Article;
use story::Card;

/// What outlives a route.
#[derive(Clone, Copy)]
struct Library {
    saved: Signal<BTreeSet<u32>>,
    /// Counts the refreshes.
    edition: Signal<u32>,
}

pub fn Reader() -> Element {
    let server = use_context::<Server>();
    let Library { mut edition, .. } = use_context_provider(|| Library {
        saved: Signal::new((150..200).step_by(4).collect()),
        edition: Signal::new(0),
    });
    search::use_results_provider();
    let title = match use_route::<Route>() {
        Route::Search {} => "Search",
        Route::Saved {} => "Saved",
        Route::Article { .. } => "Story",
        _ => "Today",
    };
    let tabs = rsx! {
        Link { to: Route::Stories {}, TabLabel { icon: "M5 3h14v18H5zM9 8h6M9 12h6M9 16h3", "Today" } }
        Link { to: Route::Search {}, TabLabel { icon: "M4 11a7 7 0 1 0 14 0 7 7 0 0 0-14 0M16 16l5 5", "Search" } }
        Link { to: Route::Saved {}, TabLabel { icon: "M6 3h12v18l-6-4-6 4z", "Saved" } }
    };
    rsx! {
        document::Style { href: "reader", {include_str!("style.css")} }
        PhoneShell {
            title,
            tabs,
            on_refresh: move |()| async move {
                server.refresh().await?;
                edition += 1;
                Ok(())
            },
            Outlet::<Route> {}
        }
    }
}

pub fn Saved() -> Element {
    let Library { saved, .. } = use_context();
    rsx! {
        for id in saved().into_iter().rev() { Card { key: "{id}", id } }
        p { class: "reader-note",
            if saved.read().is_empty() { "Save a story to keep it here. " }
            Link { to: "/", "Leave this app" }
        }
    }
}
