use dioxus::prelude::*;
use dioxus_headroom::{BackToTop, ScrollProgress, SideNav, Sticky, TableOfContents};

/// A documentation page between a list of pages and its own table of contents.
///
/// On a narrow screen the list of pages becomes a drawer, and the contents fold away above the page.
#[component]
pub fn DocsLayout(
    /// The links to the other pages.
    pages: Element,
    /// Whether to show the table of contents and the reading progress.
    #[props(default = true)]
    contents: bool,
    /// The page itself.
    children: Element,
) -> Element {
    rsx! {
        // The `href` only keeps the style from being added twice.
        document::Style { href: "docs-layout", {include_str!("style.css")} }
        div { class: "docs-layout",
            Sticky { class: "docs-pages", media: "(min-width: 1000px)",
                SideNav { breakpoint: 1000, toggle_label: "All pages", toggle_icon: rsx! { "☰ All pages" }, {pages} }
            }
            if contents {
                details { class: "docs-folded-contents",
                    summary { "On this page" }
                    TableOfContents {}
                }
            }
            main { class: "docs-main", {children} }
            if contents {
                Sticky { class: "docs-contents",
                    p { "On this page" }
                    TableOfContents { marker: true, follow_hash: true }
                }
                ScrollProgress { class: "docs-progress", target: ".docs-main" }
                BackToTop { class: "docs-top" }
            }
        }
    }
}
