use crate::Route;
use crate::code::Code;
use crate::props::PropTable;
use crate::samples::SAMPLES;
use dioxus::prelude::*;

#[component]
pub fn Showcase(slug: String) -> Element {
    let Some(sample) = SAMPLES.iter().find(|sample| sample.slug == slug) else {
        return rsx! {
            h1 { "There is no such page" }
            p { class: "lead", "The kit has no sample called “{slug}”. " Link { to: Route::Guide {}, "The tour shows them all." } }
        };
    };
    let Live = sample.live;
    rsx! {
        p { class: "eyebrow", "{sample.family}" }
        h1 { "{sample.title}" }
        p { class: "lead", "{sample.blurb}" }
        // A key in a list gives each sample a fresh, unscrolled stage.
        for slug in [sample.slug] {
            div { key: "{slug}", class: "pair",
                div { class: "frame",
                    div { class: "stage", tabindex: 0, role: "group", aria_label: "Live sample", Live {} }
                }
                Code { source: sample.source, label: "Its source" }
            }
        }
        for name in sample.teaches { PropTable { name } }
    }
}
