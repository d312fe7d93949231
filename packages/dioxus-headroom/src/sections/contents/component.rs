use crate::bridge::route::fragment;
use crate::bridge::{Role, Text, Value, dioxus_core, or, props, root_attributes};
use crate::history::owner::use_history;
use crate::sections::tracker::ScrollSpyHandle;
use crate::sections::tracker::{Options, use_sections};
use crate::sections::tracker::{ScrollNavigatorOptions, ScrollSpyOptions, SectionInfo};
use dioxus::prelude::*;

const LABEL: &str = "Table of contents";

props!({
    /// The props of [`TableOfContents`]. All are optional, and may change while it is mounted.
    #[renders_element]
    pub struct TableOfContentsProps {
        /// A selector for the headings. Default: the `h2` and `h3` in `main`, or in the page if it has no `main`.
        #[props(default, into)]
        pub selector: Text,

        /// Lists headings that have no `id` too, and gives them one. The kit always does so if no heading has an `id`.
        #[props(default, into)]
        pub all_headings: Value<bool>,

        /// A section becomes active this many pixels below the bars. Default 0.
        #[props(default, into)]
        pub offset: Value<f64>,

        /// Draws a line beside all the sections in view.
        #[props(default, into)]
        pub marker: Value<bool>,

        /// Keeps the URL's hash at the active section, adding no history entries.
        #[props(default, into)]
        pub follow_hash: Value<bool>,

        /// The accessible name of the list. Default "Table of contents".
        #[props(default = LABEL.to_string(), into)]
        pub label: Text,

        /// The active section changed.
        pub on_change: Option<EventHandler<Option<SectionInfo>>>,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// A handle from [`use_scroll_spy_handle`](crate::use_scroll_spy_handle). A later change is ignored.
        pub handle: Option<ScrollSpyHandle>,
    }
});

/// Nested links to the page's headings, with the one being read marked and kept in view.
///
/// The list follows the content as it changes, across routes too.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{Sticky, TableOfContents};
///
/// fn Page() -> Element {
///     rsx! {
///         Sticky { TableOfContents { marker: true } }
///         main { h2 { id: "start", "Getting started" } }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If a heading is missing, give it an `id` or set `all_headings`. A hidden heading is left out until it shows. All the
/// headings must be in one scroll container.
///
/// # Styling
///
/// It is a `nav` of nested `ol`. Each link has its heading's id in `data-section`, and the active link has
/// `aria-current`. `--toc-indent` (1em) indents each level. The marker is an `svg[data-marker]` in the text colour.
/// Give the `nav` a `max-height` and `overflow` to make it scroll.
///
/// # Keyboard
///
/// Following a link moves focus to its heading.
///
/// # On the server
///
/// The list is empty.
#[component]
pub fn TableOfContents(props: TableOfContentsProps) -> Element {
    let reports = props.on_change.is_some();
    let spy = ScrollSpyOptions {
        selector: props.selector,
        scroller: props.scroller,
        offset: props.offset.0,
        all_headings: props.all_headings.0,
        on_change: props.on_change.into(),
        ..Default::default()
    };
    let navigator = ScrollNavigatorOptions::new().spy(spy).follow_hash(props.follow_hash.0);
    let options = Options { navigator, headings: true, reports };
    let link_prefix = use_history("TableOfContents", None, Default::default()).link_prefix;
    let spy = use_sections(Role::with_element("TableOfContents"), options, props.handle);
    let label = or(props.label, LABEL);
    rsx! {
        nav { "data-hr-table_of_contents": "", "data-hr-tracker": spy.wire.link.key(), aria_label: label, ..root_attributes!(props),
            {spy.wire.link.stylesheet(include_str!("../../generated/contents.css"))}
            {nested_list(&spy.sections(), &link_prefix)}
            if props.marker.0 {
                svg { "data-marker": "", "aria-hidden": "true", path {} }
            }
        }
    }
}

/// Each section takes as children the deeper ones that follow it.
fn nested_list(mut sections: &[SectionInfo], link_prefix: &str) -> Element {
    let mut families = Vec::new();
    while let Some((parent, rest)) = sections.split_first() {
        let children;
        (children, sections) =
            rest.split_at(rest.iter().take_while(|next| next.level > parent.level).count());
        families.push((parent, children));
    }
    rsx! {
        if !families.is_empty() {
            ol {
                for (section, children) in families {
                    li { key: "{section.id}",
                        a { href: "{link_prefix}{fragment(&section.id)}", "data-section": "{section.id}", "{section.title}" }
                        {nested_list(children, link_prefix)}
                    }
                }
            }
        }
    }
}
