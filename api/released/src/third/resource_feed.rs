//! The manual's feed with a resource, which tells the kit nothing of its requests.

use dioxus::prelude::*;
use dioxus_headroom::LoadMore;
async fn fetch_page(_page: usize) -> Vec<String> { Vec::new() }

#[component]
fn Feed() -> Element {
    let mut posts = use_signal(Vec::new);
    let mut pages = use_signal(|| 0);
    let is_all = use_resource(move || async move {
        if pages() == 0 {
            return false;
        }
        let more = fetch_page(pages()).await;
        posts.extend(more.iter().cloned());
        more.is_empty()
    });
    rsx! {
        for post in posts() { p { key: "{post}", "{post}" } }
        LoadMore { on_load: move |()| pages += 1, disabled: is_all() == Some(true), "Loading…" }
    }
}
