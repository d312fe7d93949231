use crate::code::Code;
use crate::samples::SAMPLES;
use dioxus::prelude::*;
use dioxus_headroom::*;

/// A documentation page: contents, progress and a minimap, all following the header.
pub fn Guide() -> Element {
    let layers = [
        MinimapLayer::new("main p", "var(--line)"),
        MinimapLayer::new("main pre", "var(--soft)"),
        MinimapLayer::new("main :is(h1, h2, h3)", "var(--accent)"),
    ];
    rsx! {
        div { class: "guide",
            main { class: "prose",
                ScrollProgress { class: "page-progress", target: "main" }
                h1 { "A tour of the kit" }
                p { class: "lead", "This page is built from what it describes: a side nav, sticky boxes, a table of contents, a minimap and a progress bar." }
                for family in SAMPLES.chunk_by(|a, b| a.family == b.family) {
                    h2 { id: family[0].family.to_lowercase().replace(' ', "-"), "{family[0].family}" }
                    for sample in family {
                        h3 { id: sample.slug, "{sample.title}" }
                        p { "{sample.blurb}" }
                        Code { source: sample.source, label: sample.title }
                    }
                }
            }
            Sticky { class: "guide-aside",
                TableOfContents { marker: true, follow_hash: true }
                Minimap { layers }
            }
        }
    }
}
