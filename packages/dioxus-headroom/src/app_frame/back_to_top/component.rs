use super::wire::{DISTANCE, Options, use_widget, use_wire};
use crate::bridge::{Role, Text, Value, dioxus_core, or, props, root_attributes};
use crate::menus::disclosure::line_icon;
use dioxus::prelude::*;

props!({
    /// The props of [`BackToTop`]. All are optional.
    #[renders_element]
    pub struct BackToTopProps {
        /// It appears only this many pixels or more from the top. Default 400.
        #[props(default = Value(DISTANCE), into)]
        pub distance: Value<f64>,

        /// The name that assistive technology gives the button. Default "Back to top".
        #[props(default = "Back to top".to_string(), into)]
        pub label: Text,

        /// A selector for the element that scrolls. By default it is found.
        #[props(default, into)]
        pub scroller: Text,

        /// The button's content. Default: an arrow.
        pub children: Element,
    }
});

/// A button in the corner that appears when the reader scrolls up, far down a page.
///
/// It stays clear of bottom bars, a tab bar's action and the safe area.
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
/// # Styling
///
/// It is a fixed `button`, whose `data-state` is `hidden` or `shown`.
///
/// # Keyboard
///
/// Tab reaches it while it shows. Pressing it moves focus to the heading at the top of the page, or
/// else to the first link there.
///
/// # On the server
///
/// It is hidden.
#[component]
pub fn BackToTop(props: BackToTopProps) -> Element {
    let wire = use_wire();
    let options = Options { distance: props.distance.0, scroller: props.scroller };
    use_widget(wire, Role::with_element("BackToTop"), options, |_, _| ());
    let has_content = props.children != VNode::empty();
    let label = or(props.label, "Back to top");
    rsx! {
        button { "data-hr-back_to_top": wire.link.key_or_zero(), "data-state": "hidden", r#type: "button", aria_label: label, ..root_attributes!(props),
            {wire.link.stylesheet(include_str!("../../generated/back_to_top.css"))}
            if has_content { {props.children} } else { {line_icon("M12 19V5M5 12l7-7M19 12l-7-7")} }
        }
    }
}
