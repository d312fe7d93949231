//! A notes app with three tabs, in the registry's phone shell.

use crate::Route;
use crate::article::PARTS;
use crate::network::round_trip;
use crate::parts::{PhoneShell, TabLabel};
use dioxus::prelude::*;
use dioxus_headroom::LoadMore;
use std::collections::BTreeSet;

const PAGE: i32 = 12;
const OLDEST: i32 = -5 * PAGE;

/// Each note is a number. Newer ones are greater.
#[derive(Clone, Copy)]
struct Notebook {
    newest: Signal<i32>,
    oldest: Signal<i32>,
    starred: Signal<BTreeSet<i32>>,
}

pub fn Phone() -> Element {
    let Notebook { mut newest, .. } = use_context_provider(|| Notebook {
        newest: Signal::new(0),
        oldest: Signal::new(-PAGE),
        starred: Signal::new((-PAGE..0).filter(|number| number % 3 != 0).collect()),
    });
    let route = use_route::<Route>();
    let title = match route {
        Route::Starred {} => "Starred",
        Route::Me {} => "Me",
        _ => "Notes",
    };
    let tabs = rsx! {
        Link { to: Route::Notes {}, TabLabel { icon: "M5 3h14v18H5zM9 8h6M9 12h6M9 16h3", "Notes" } }
        Link { to: Route::Starred {},
            TabLabel { icon: "m12 3 2.8 5.9 6.2.8-4.5 4.4 1.1 6.4-5.6-3.1-5.6 3.1 1.1-6.4L3 9.7l6.2-.8z", "Starred" }
        }
        Link { to: Route::Me {}, TabLabel { icon: "M8 8a4 4 0 1 0 8 0 4 4 0 0 0-8 0M4 21a8 6 0 0 1 16 0", "Me" } }
    };
    let add = rsx! { button { aria_label: "New note", onclick: move |_| newest += 1, "+" } };
    rsx! {
        PhoneShell {
            title,
            tabs,
            action: (route == Route::Notes {}).then_some(add),
            on_refresh: move |()| async move {
                round_trip().await;
                newest += 2;
            },
            Outlet::<Route> {}
        }
    }
}

pub fn Notes() -> Element {
    let Notebook { newest, mut oldest, .. } = use_context();
    rsx! {
        for number in (oldest()..newest()).rev() { Note { key: "{number}", number } }
        LoadMore {
            class: "list-end",
            disabled: oldest() <= OLDEST,
            on_load: move |()| async move {
                round_trip().await;
                oldest -= PAGE;
            },
            if oldest() > OLDEST { "Loading older notes…" } else { "That is all of them." }
        }
    }
}

pub fn Starred() -> Element {
    let Notebook { starred, .. } = use_context();
    rsx! {
        for number in starred().into_iter().rev() { Note { key: "{number}", number } }
        if starred.read().is_empty() { p { class: "list-end", "Star a note to keep it here." } }
    }
}

pub fn Me() -> Element {
    let Notebook { newest, oldest, starred } = use_context();
    rsx! {
        dl { class: "figures",
            div { dt { "Notes" } dd { "{newest() - oldest()}" } }
            div { dt { "Starred" } dd { "{starred.read().len()}" } }
        }
        Link { class: "note", to: Route::Guide {}, "Read the tour of the kit" }
        Link { class: "note", to: Route::Home {}, "Leave this app" }
    }
}

#[component]
fn Note(number: i32) -> Element {
    let Notebook { mut starred, .. } = use_context();
    let (_, heading, paragraphs) = PARTS[(-1 - number).rem_euclid(PARTS.len() as i32) as usize];
    let is_starred = starred.read().contains(&number);
    let toggle = move |_| {
        let mut starred = starred.write();
        if !starred.remove(&number) {
            starred.insert(number);
        }
    };
    rsx! {
        div { class: "note",
            h2 { "{heading}" }
            button { aria_label: "Star {heading}", aria_pressed: is_starred, onclick: toggle,
                if is_starred { "★" } else { "☆" }
            }
            p { "{paragraphs[1]}" }
        }
    }
}
