use super::StickyHandle;
use super::wire::{StickyOptions, Update, use_widget, use_wire_or};
use crate::bridge::Role;

/// Makes your own element, such as a `thead`, behave as a [`Sticky`](crate::Sticky) does.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{StickyOptions, use_sticky};
///
/// fn Toolbar() -> Element {
///     let sticky = use_sticky(StickyOptions::new().top_offset(8));
///     rsx! {
///         menu { class: if sticky.is_stuck() { "raised" }, ..sticky.attributes(), "Tools" }
///     }
/// }
/// ```
///
/// # On the server
///
/// The element stays in the flow.
pub fn use_sticky(options: StickyOptions) -> StickyHandle {
    use_box("use_sticky", options, None)
}

pub(super) fn use_box(
    name: &'static str,
    options: StickyOptions,
    given: Option<StickyHandle>,
) -> StickyHandle {
    let wire = use_wire_or(given.map(|handle| handle.0));
    use_widget(wire, Role::with_element(name), options, |options, update| match update {
        Update::Values { before, after } if before.state != after.state => {
            options.on_change.call(after.state)
        }
        _ => {}
    });
    StickyHandle(wire)
}
