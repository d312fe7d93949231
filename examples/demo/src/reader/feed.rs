//! The feed keeps its rows in a plain signal, and so loses them on each visit to another page.

use super::Route;
use super::back::back_or_home;
use super::list::use_story_list;
use super::refresh::use_refresh;
use super::server::{TOPICS, headline};
use super::story::{Card, Picture};
use dioxus::prelude::*;
use dioxus_headroom::{DismissOptions, LoadMore, ScrollLock, use_dismiss, use_load_more_handle};

/// A layout, so that it stays behind a photo.
pub fn Feed() -> Element {
    let mut shown = use_hook(|| CopyValue::new(String::new()));
    match use_route() {
        Route::Stories {} => shown.set(String::new()),
        Route::Topic { topic } => shown.set(topic),
        _ => {}
    }
    rsx! {
        nav { class: "reader-topics", "data-scroll-key": "topics", aria_label: "Topics",
            Link { to: Route::Stories {}, "All" }
            for topic in TOPICS { Link { to: Route::Topic { topic: topic.to_lowercase() }, "{topic}" } }
        }
        // The key gives each topic a list of its own.
        for topic in [shown.cloned()] { Headlines { key: "{topic}", topic } }
        Outlet::<Route> {}
    }
}

#[component]
fn Headlines(topic: String) -> Element {
    let (list, more) = (use_story_list(&topic), use_load_more_handle());
    use_refresh(topic, move |page| {
        list.replace(page);
        // A page that is on its way would follow the old stories.
        more.reset();
    });
    rsx! {
        for id in list.ids.cloned() { Card { key: "{id}", id, has_photo: id % 3 == 0 } }
        LoadMore { class: "reader-note", handle: more, disabled: list.is_all, on_load: move |()| list.load_more(),
            if more.is_loading() { "Loading…" }
            if list.is_all.cloned() { "That is all of them." }
        }
    }
}

#[component]
pub fn Topic(topic: String) -> Element {
    VNode::empty()
}

pub fn Stories() -> Element {
    VNode::empty()
}

#[component]
pub fn Photo(id: u32) -> Element {
    let close = use_callback(|()| _ = spawn(back_or_home()));
    let dismiss = use_dismiss(DismissOptions::new().on_dismiss(move |_| close(())));
    rsx! {
        div {
            class: "reader-overlay",
            role: "dialog",
            aria_modal: true,
            aria_label: headline(id),
            ..dismiss.attributes(),
            ScrollLock {}
            Picture { id }
            p { {headline(id)} }
            button {
                onmounted: |event| async move { _ = event.set_focus(true).await },
                onclick: move |_| close(()),
                "Close"
            }
        }
    }
}
