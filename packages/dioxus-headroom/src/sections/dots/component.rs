use crate::bridge::route::fragment;
use crate::bridge::{Role, Text, Value, dioxus_core, or, props, root_attributes};
use crate::history::owner::use_history;
use crate::sections::tracker::ScrollSpyHandle;
use crate::sections::tracker::{Options, use_sections};
use crate::sections::tracker::{ScrollSpyOptions, SectionInfo};
use dioxus::prelude::*;

const LABEL: &str = "Sections";

props!({
    /// The props of [`SectionDots`].
    #[renders_element]
    pub struct SectionDotsProps {
        /// A selector for the sections. Default: as [`ScrollSpyOptions::selector`].
        #[props(default, into)]
        pub selector: Text,

        /// A section becomes active this many pixels below the bars. Default 0.
        #[props(default, into)]
        pub offset: Value<f64>,

        /// The accessible name of the list. Default "Sections".
        #[props(default = LABEL.to_string(), into)]
        pub label: Text,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// A handle from [`use_scroll_spy_handle`](crate::use_scroll_spy_handle). A later change is ignored.
        pub handle: Option<ScrollSpyHandle>,
    }
});

/// A dot for each section, fixed at the side of the window.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{ScrollNavigatorOptions, Section, SectionDots, use_scroll_navigator};
///
/// fn Story() -> Element {
///     use_scroll_navigator(ScrollNavigatorOptions::new().snap(true).keyboard_paging(true));
///     rsx! {
///         SectionDots {}
///         Section { id: "one", min_height: "100dvh", h2 { "One" } }
///         Section { id: "two", min_height: "100dvh", h2 { "Two" } }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If a dot is missing, give its section an `id`.
///
/// # Styling
///
/// It is a `nav` with an `ol` of links, each drawn by its `::before`. Each link has `data-section`, and the active link
/// has `aria-current`.
///
/// # Keyboard
///
/// Following a link moves focus to its section.
///
/// # On the server
///
/// There are no dots.
#[component]
pub fn SectionDots(props: SectionDotsProps) -> Element {
    let spy = ScrollSpyOptions::new()
        .selector(props.selector)
        .scroller(props.scroller)
        .offset(props.offset.0);
    let options = Options { reports: false, ..Options::of_spy(spy) };
    let link_prefix = use_history("SectionDots", None, Default::default()).link_prefix;
    let spy = use_sections(Role::with_element("SectionDots"), options, props.handle);
    let label = or(props.label, LABEL);
    rsx! {
        nav { "data-hr-section_dots": "", "data-hr-tracker": spy.wire.link.key(), aria_label: label, ..root_attributes!(props),
            {spy.wire.link.stylesheet(include_str!("../../generated/dots.css"))}
            ol {
                for SectionInfo { id, title, .. } in spy.sections().iter() {
                    li { key: "{id}",
                        a { href: "{link_prefix}{fragment(id)}", "data-section": "{id}", aria_label: "{title}", title: "{title}" }
                    }
                }
            }
        }
    }
}
