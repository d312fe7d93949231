//! Tabs under the shell's hero. Each is a route, and keeps its place.

use super::Route;
use super::list::use_story_list;
use super::story::Card;
use dioxus::prelude::*;
use dioxus_headroom::{KeepPlace, LoadMore, Sticky};

pub fn Profile() -> Element {
    let route = use_route::<Route>();
    rsx! {
        p { class: "reader-about", "You write about harbours, and reply to most things about markets." }
        div {
            Sticky { class: "reader-strip",
                nav { aria_label: "Profile",
                    Link { to: Route::Posts {}, "Posts" }
                    Link { to: Route::Replies {}, "Replies" }
                    Link { to: Route::Drafts {}, "Drafts" }
                }
            }
            KeepPlace { name: "{route}", Outlet::<Route> {} }
        }
    }
}

pub fn Posts() -> Element {
    rsx! { Written { words: "harbour" } }
}

pub fn Replies() -> Element {
    rsx! { Written { words: "market" } }
}

pub fn Drafts() -> Element {
    rsx! { p { class: "reader-note", "You have no drafts." } }
}

#[component]
fn Written(words: String) -> Element {
    let list = use_story_list(&words);
    rsx! {
        for id in list.ids.cloned() { Card { key: "{id}", id } }
        LoadMore { class: "reader-note", disabled: list.is_all, on_load: move |()| list.load_more(),
            if list.is_all.cloned() { "That is all of them." } else { "Loading…" }
        }
    }
}
