use crate::article::PARTS;
use crate::site::Brand;
use dioxus::prelude::*;
use dioxus_headroom::*;

/// Full-page sections that snap, under a bar that takes each one's theme.
pub fn Story() -> Element {
    let navigator =
        use_scroll_navigator(ScrollNavigatorOptions::new().snap(true).keyboard_paging(true));
    rsx! {
        div { class: "story",
            Headroom { class: "story-bar", always_pinned: true,
                header { Brand {} button { class: "quiet", onclick: move |_| navigator.next(), "Next ↓" } }
            }
            SectionDots {}
            main {
                h1 { class: "visually-hidden", "A story in six parts" }
                for (index, (id, heading, paragraphs)) in PARTS.iter().enumerate() {
                    Section { id: *id, theme: if index % 2 == 0 { "night" } else { "" },
                        Reveal { repeat: true,
                            p { class: "eyebrow", "Part {index + 1} of {PARTS.len()}" }
                            h2 { "{heading}" }
                            p { "{paragraphs[0]}" }
                        }
                    }
                }
            }
        }
    }
}
