//! Search keeps its rows above the routes, so that Back needs no request. A resource fetches them.

use super::Server;
use super::server::PAGE;
use super::story::Card;
use dioxus::prelude::*;
use dioxus_headroom::{LoadMore, use_load_more_handle};

#[derive(Clone, Copy)]
struct Results {
    words: Signal<String>,
    found: Signal<Vec<u32>>,
    /// How many pages the reader has asked for.
    pages: Signal<usize>,
    /// Whether there is no more.
    is_all: Resource<Result<bool>>,
}

pub fn use_results_provider() {
    let server = use_context::<Server>();
    let (words, pages) = (use_signal(String::new), use_signal(|| 0));
    let mut found = use_signal(Vec::new);
    let is_all = use_resource(move || async move {
        let (words, wanted) = (words(), pages() * PAGE);
        if found.peek().len() >= wanted {
            return Ok(false);
        }
        let last = found.peek().last().copied();
        let page = server.page(&words, last).await?;
        found.extend(page.iter().copied());
        Ok(page.len() < PAGE)
    });
    use_context_provider(|| Results { words, found, pages, is_all });
}

pub fn Search() -> Element {
    let Results { mut words, mut found, mut pages, mut is_all } = use_context();
    let more = use_load_more_handle();
    let search = move |event: FormEvent| {
        words.set(event.value());
        found.clear();
        pages.set(0);
        is_all.clear();
        more.reset();
    };
    let retry = move |_| {
        is_all.clear();
        is_all.restart();
    };
    let end = match &*is_all.read() {
        Some(Err(_)) => Some(rsx! { "Could not search. " button { onclick: retry, "Try again" } }),
        Some(Ok(true)) => Some(rsx! { "{found.len()} stories" }),
        _ => None,
    };
    rsx! {
        input { class: "reader-search", r#type: "search", aria_label: "Search", placeholder: "Try “market”", initial_value: words, oninput: search }
        for id in found() { Card { key: "{id}", id } }
        LoadMore {
            class: "reader-note",
            handle: more,
            disabled: end.is_some(),
            on_load: move |()| pages.set(found.len() / PAGE + 1),
            {end.unwrap_or(rsx! { "Searching…" })}
        }
    }
}
