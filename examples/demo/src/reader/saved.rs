//! The stories that the reader has saved, which the browser or the webview keeps.

use super::story::Card;
use dioxus::prelude::*;
use std::collections::BTreeSet;

const READ: &str = "return JSON.parse(localStorage.getItem('reader-saved'))";
const WRITE: &str = "localStorage.setItem('reader-saved', JSON.stringify(await dioxus.recv()))";

#[derive(Clone, Copy)]
pub struct SavedStories(Signal<BTreeSet<u32>>);

pub fn use_saved_provider() {
    let SavedStories(mut ids) = use_context_provider(|| SavedStories(Signal::default()));
    use_future(move || async move {
        let examples = |_| (150..200).step_by(4).collect();
        ids.set(document::eval(READ).join().await.unwrap_or_else(examples));
    });
}

impl SavedStories {
    pub fn has(self, id: u32) -> bool {
        self.0.read().contains(&id)
    }

    pub fn toggle(mut self, id: u32) {
        let mut ids = self.0.write();
        if !ids.remove(&id) {
            ids.insert(id);
        }
        // Where storage is refused, the stories last as long as the page does.
        _ = document::eval(WRITE).send(&*ids);
    }
}

pub fn Saved() -> Element {
    let SavedStories(saved) = use_context();
    // A story that is unsaved stays until the reader leaves, so that no other slides under their finger.
    let mut listed = use_signal(|| saved.peek().clone());
    use_effect(move || listed.write().extend(saved.read().iter()));
    rsx! {
        for id in listed().into_iter().rev() { Card { key: "{id}", id } }
        p { class: "reader-note",
            if listed.read().is_empty() { "Save a story to keep it here. " }
            Link { to: "/", "Leave this app" }
        }
    }
}
