//! One story, as a row and as a page.

use super::back::back_or_home;
use super::saved::SavedStories;
use super::server::{headline, text};
use super::{Route, Server};
use dioxus::prelude::*;

#[component]
pub fn Card(id: u32, #[props(default)] has_photo: bool) -> Element {
    let saved = use_context::<SavedStories>();
    let is_saved = saved.has(id);
    rsx! {
        article { class: "reader-card",
            h2 { Link { to: Route::Article { id }, {headline(id)} } }
            button { aria_label: "Save {headline(id)}", aria_pressed: is_saved, onclick: move |_| saved.toggle(id),
                if is_saved { "★" } else { "☆" }
            }
            p { {text(id, 1 + id as usize % 2)} }
            if has_photo {
                Link { to: Route::Photo { id }, aria_label: "Photo: {headline(id)}", Picture { id } }
            }
        }
    }
}

#[component]
pub fn Picture(id: u32) -> Element {
    rsx! { div { class: "reader-picture", style: "--hue: {id % 360 * 47 % 360}" } }
}

#[component]
pub fn Article(id: ReadSignal<u32>) -> Element {
    let server = use_context::<Server>();
    let mut story = use_resource(move || server.story(id()));
    rsx! {
        div { class: "reader-story",
            button { onclick: |_| back_or_home(), "‹ Back" }
            h2 { {headline(id())} }
            Picture { id: id() }
            match &*story.read() {
                Some(Ok(paragraphs)) => rsx! { for paragraph in paragraphs { p { "{paragraph}" } } },
                Some(Err(_)) => rsx! {
                    p { role: "alert", "Could not load the story. " button { onclick: move |_| story.restart(), "Try again" } }
                },
                None => rsx! { p { "Loading…" } },
            }
        }
    }
}
