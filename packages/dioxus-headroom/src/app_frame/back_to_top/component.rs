use super::wire::{DISTANCE, Options, use_widget, use_wire};
use crate::bridge::{Role, Text, Value, dioxus_core, or, props, root_attributes};
use crate::menus::disclosure::line_icon;
use dioxus::prelude::*;

const LABEL: &str = "Back to top";

props!({
    /// The props of [`BackToTop`]. All are optional.
    #[renders_element]
    pub struct BackToTopProps {
        /// The button appears only this many pixels or more from the top. Default 400.
        #[props(default = Value(DISTANCE), into)]
        pub distance: Value<f64>,

        /// The accessible name of the button. Default "Back to top".
        #[props(default = LABEL.to_string(), into)]
        pub label: Text,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// The button's content. Default: an arrow.
        pub children: Element,
    }
});

/// A button in the corner that appears when the reader scrolls up, far down a page.
///
/// The button stays clear of bottom bars and the safe area.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::BackToTop;
///
/// fn Page() -> Element {
///     rsx! {
///         main { "A long article" }
///         BackToTop {}
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If the button scrolls away, move it out of any ancestor that has a transform or a filter.
///
/// # Styling
///
/// It is a fixed `button`, whose `data-state` is `hidden` or `shown`.
///
/// # Keyboard
///
/// Tab reaches the button while it shows. A press moves focus to the first heading or link of the page.
///
/// # On the server
///
/// The button is hidden.
#[component]
pub fn BackToTop(props: BackToTopProps) -> Element {
    let wire = use_wire();
    let options = Options { distance: props.distance.0, scroller: props.scroller };
    use_widget(wire, Role::with_element("BackToTop"), options, |_, _| ());
    let has_content = props.children != VNode::empty();
    let label = or(props.label, LABEL);
    rsx! {
        button { "data-hr-back_to_top": wire.link.key_or_zero(), "data-state": "hidden", r#type: "button", aria_label: label, ..root_attributes!(props),
            {wire.link.stylesheet(include_str!("../../generated/back_to_top.css"))}
            if has_content { {props.children} } else { {line_icon("M12 19V5M5 12l7-7M19 12l-7-7")} }
        }
    }
}
