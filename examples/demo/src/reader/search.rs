//! Search keeps its rows above the routes, so that Back needs no request. A resource fetches them,
//! and the words are in the address.

use super::Route;
use super::list::{StoryList, use_story_list};
use super::refresh::use_refresh;
use super::story::Card;
use dioxus::prelude::*;
use dioxus_headroom::LoadMore;

#[derive(Clone, Copy)]
struct Results {
    list: StoryList,
    request: Resource<Result<()>>,
    /// Nothing is fetched until the reader first comes to the tab.
    is_wanted: Signal<bool>,
}

pub fn use_results_provider() {
    let (list, is_wanted) = (use_story_list(""), use_signal(|| false));
    let request = use_resource(move || async move {
        // Reading the words makes new ones start it again.
        list.words.read();
        if is_wanted() { list.load_more().await } else { Ok(()) }
    });
    use_context_provider(|| Results { list, request, is_wanted });
}

/// A layout, so that the field stays as its words change the route.
pub fn Search() -> Element {
    let Results { list, mut request, mut is_wanted } = use_context();
    let words = match use_route() {
        // After Back, dioxus-liveview 0.7.10 puts a second `?` before the query.
        // https://docs.rs/crate/dioxus-liveview/0.7.10/source/src/history.rs
        Route::Found { words } => words.trim_start_matches('?').to_string(),
        _ => String::new(),
    };
    use_effect(use_reactive!(|words| {
        if *list.words.peek() != words {
            list.start_again(words);
        }
        if !*is_wanted.peek() {
            is_wanted.set(true);
        }
    }));
    use_refresh(words.clone(), move |page| {
        list.replace(page);
        // A page that is on its way, or has failed, would follow the old stories.
        request.cancel();
        request.clear();
    });
    let search = |event: FormEvent| match event.value() {
        words if words.is_empty() => _ = navigator().replace(Route::Everything {}),
        words => _ = navigator().replace(Route::Found { words }),
    };
    let has_failed = matches!(*request.read(), Some(Err(_)));
    rsx! {
        input { class: "reader-search", r#type: "search", aria_label: "Search", placeholder: "Try “market”", initial_value: words, oninput: search }
        for id in list.ids.cloned() { Card { key: "{id}", id } }
        LoadMore {
            class: "reader-note",
            on_load: move |()| request.restart(),
            loading: request,
            failed: has_failed,
            failed_label: "Could not search.",
            disabled: list.is_all,
            match (request.state().cloned(), list.is_all.cloned(), list.ids.len()) {
                (UseResourceState::Pending, ..) => rsx! { "Searching…" },
                (_, true, 0) => rsx! { "No story has those words." },
                (_, true, count) => rsx! { "Stories found: {count}" },
                _ => rsx! {},
            }
        }
    }
}

pub fn Everything() -> Element {
    VNode::empty()
}

#[component]
pub fn Found(words: String) -> Element {
    VNode::empty()
}
