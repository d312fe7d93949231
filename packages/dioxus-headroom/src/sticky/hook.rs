use super::StickyHandle;
use super::wire::{News, StickyOptions, use_widget, use_wire};
use crate::bridge::Role;

/// Makes your own element a [`Sticky`](crate::Sticky). On the server it stays in flow, and rests.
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
pub fn use_sticky(options: StickyOptions) -> StickyHandle {
    use_box("use_sticky", options)
}

pub(super) fn use_box(name: &'static str, options: StickyOptions) -> StickyHandle {
    let wire = use_wire();
    use_widget(wire, Role::with_element(name), options, |options, news| match news {
        News::Values { before, after } if before.state != after.state => {
            options.on_change.call(after.state)
        }
        _ => {}
    });
    StickyHandle(wire)
}
