use crate::code::Code;
use crate::samples::SAMPLES;
use dioxus::prelude::*;

/// A long page for the documentation layout.
pub fn Guide() -> Element {
    rsx! {
        h1 { "A tour of the kit" }
        p { class: "lead", "This page is built from what it describes: a side nav, sticky boxes, a table of contents and a progress bar." }
        for family in SAMPLES.chunk_by(|a, b| a.family == b.family) {
            h2 { id: family[0].family.to_lowercase().replace(' ', "-"), "{family[0].family}" }
            for sample in family {
                h3 { id: sample.slug, "{sample.title}" }
                p { "{sample.blurb}" }
                Code { source: sample.source, label: sample.title }
            }
        }
    }
}
