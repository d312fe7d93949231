//! A small news reader, in the registry's phone shell. The fixture of the browser tests includes it.

mod back;
mod chat;
mod feed;
mod list;
mod profile;
mod refresh;
mod saved;
mod search;
mod server;
mod story;

use super::Route;
use super::parts::{PhoneShell, TabLabel};
pub use chat::Chat;
use dioxus::prelude::*;
pub use feed::{Feed, Photo, Stories, Topic};
pub use profile::{Drafts, Posts, Profile, Replies};
pub use saved::Saved;
pub use search::{Everything, Found, Search};
pub use server::{Network, Server, sleep};
pub use story::Article;

pub fn Reader() -> Element {
    let refresher = refresh::use_refresher_provider();
    back::use_first_route_provider();
    saved::use_saved_provider();
    search::use_results_provider();
    chat::use_conversation_provider();
    let (title, refreshes) = match use_route() {
        Route::Everything {} | Route::Found { .. } => ("Search", true),
        Route::Saved {} => ("Saved", false),
        Route::Article { .. } => ("Story", false),
        Route::Chat {} => ("Chat", false),
        Route::Posts {} | Route::Replies {} | Route::Drafts {} => ("Profile", false),
        _ => ("Today", true),
    };
    let tabs = rsx! {
        Link { to: Route::Stories {}, TabLabel { icon: "M5 3h14v18H5zM9 8h6M9 12h6M9 16h3", "Today" } }
        Link { to: Route::Everything {}, TabLabel { icon: "M4 11a7 7 0 1 0 14 0 7 7 0 0 0-14 0M16 16l5 5", "Search" } }
        Link { to: Route::Saved {}, TabLabel { icon: "M6 3h12v18l-6-4-6 4z", "Saved" } }
        Link { to: Route::Chat {}, TabLabel { icon: "M4 5h16v11H9l-5 4z", "Chat" } }
        Link { to: Route::Posts {}, TabLabel { icon: "M8 8a4 4 0 1 0 8 0 4 4 0 0 0-8 0M4 21a8 6 0 0 1 16 0", "Profile" } }
    };
    rsx! {
        document::Style { href: "reader", {include_str!("style.css")} }
        PhoneShell { title, tabs, resume: true, refreshes, on_refresh: move |()| refresher.refresh(),
            Outlet::<Route> {}
        }
    }
}
