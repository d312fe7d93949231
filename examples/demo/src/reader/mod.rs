//! A small news reader, in the registry's phone shell. The fixture of the browser tests includes it.

mod back;
mod feed;
mod list;
mod refresh;
mod saved;
mod search;
mod server;
mod story;

use super::Route;
use super::parts::{PhoneShell, TabLabel};
use dioxus::prelude::*;
pub use feed::{Feed, Photo, Stories, Topic};
pub use saved::Saved;
pub use search::{Everything, Found, Search};
pub use server::{Network, Server, sleep};
pub use story::Article;

pub fn Reader() -> Element {
    let refresher = refresh::use_refresher_provider();
    back::use_first_route_provider();
    saved::use_saved_provider();
    search::use_results_provider();
    let route = use_route::<Route>();
    // Each tab leads to the topic or the search that the reader last had there.
    let mut today = use_hook(|| CopyValue::new(Route::Stories {}));
    let mut search = use_hook(|| CopyValue::new(Route::Everything {}));
    match route {
        Route::Stories {} | Route::Topic { .. } => today.set(route.clone()),
        Route::Everything {} | Route::Found { .. } => search.set(route.clone()),
        _ => {}
    }
    let (title, refreshes) = match route {
        Route::Everything {} | Route::Found { .. } => ("Search", true),
        Route::Saved {} => ("Saved", false),
        Route::Article { .. } => ("Story", false),
        _ => ("Today", true),
    };
    let tabs = rsx! {
        Link { to: today.cloned(), TabLabel { icon: "M5 3h14v18H5zM9 8h6M9 12h6M9 16h3", "Today" } }
        Link { to: search.cloned(), TabLabel { icon: "M4 11a7 7 0 1 0 14 0 7 7 0 0 0-14 0M16 16l5 5", "Search" } }
        Link { to: Route::Saved {}, TabLabel { icon: "M6 3h12v18l-6-4-6 4z", "Saved" } }
    };
    rsx! {
        document::Style { href: "reader", {include_str!("style.css")} }
        PhoneShell { title, tabs, refreshes, on_refresh: move |()| refresher.refresh(),
            Outlet::<Route> {}
        }
    }
}
