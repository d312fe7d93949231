//! The feed keeps its rows in a plain signal, and so loses them on each visit to another page.

use super::server::{PAGE, TOPICS, headline};
use super::story::{Card, Picture};
use super::{Library, Route, Server};
use dioxus::prelude::*;
use dioxus_headroom::{DismissOptions, LoadMore, ScrollLock, use_dismiss, use_load_more_handle};

/// A layout, so that it stays behind a photo.
pub fn Feed() -> Element {
    let Library { edition, .. } = use_context();
    rsx! {
        ul { class: "reader-topics", "data-scroll-key": "topics", aria_label: "Topics", tabindex: 0,
            for topic in TOPICS { li { "{topic}" } }
        }
        for edition in [edition()] { Edition { key: "{edition}" } }
        Outlet::<Route> {}
    }
}

fn Edition() -> Element {
    let server = use_context::<Server>();
    let mut stories = use_signal(Vec::<u32>::new);
    let mut is_all = use_signal(|| false);
    let more = use_load_more_handle();
    rsx! {
        for id in stories() { Card { key: "{id}", id, has_photo: id % 3 == 0 } }
        LoadMore {
            class: "reader-note",
            handle: more,
            disabled: is_all,
            on_load: move |()| async move {
                let last = stories.last().map(|id| *id);
                let page = server.page("", last).await?;
                is_all.set(page.len() < PAGE);
                stories.extend(page);
                Ok(())
            },
            if more.is_loading() { "Loading…" }
            if is_all() { "That is all of them." }
        }
    }
}

pub fn Stories() -> Element {
    VNode::empty()
}

#[component]
pub fn Photo(id: u32) -> Element {
    let close = move || match navigator().can_go_back() {
        true => navigator().go_back(),
        false => _ = navigator().replace(Route::Stories {}),
    };
    let dismiss = use_dismiss(DismissOptions::new().on_dismiss(move |_| close()));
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
                onclick: move |_| close(),
                "Close"
            }
        }
    }
}
