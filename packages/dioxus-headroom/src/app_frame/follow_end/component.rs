use super::FollowEndHandle;
use super::wire::{Options, use_widget, use_wire_or};
use crate::bridge::{Role, Text, dioxus_core, props, root_attributes};
use dioxus::prelude::*;

props!({
    /// The props of [`FollowEnd`]. All are optional.
    #[renders_element]
    pub struct FollowEndProps {
        /// A handle from [`use_follow_end_handle`](crate::use_follow_end_handle). A later change is ignored.
        pub handle: Option<FollowEndHandle>,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// The messages or lines. They can get the [`FollowEndHandle`] from context.
        pub children: Element,
    }
});

/// Opens a chat or a log at its end, and stays there as the content grows.
///
/// It stops following when the reader scrolls up or selects text, and follows again when they return to the end. It
/// works in the window, in a scroll container and in `flex-direction: column-reverse`.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{Edge, FollowEnd, Sticky, use_follow_end_handle};
///
/// fn Chat() -> Element {
///     let messages = use_signal(Vec::<String>::new);
///     let end = use_follow_end_handle();
///     rsx! {
///         FollowEnd { handle: end,
///             for message in messages() { p { "{message}" } }
///         }
///         Sticky { edge: Edge::Bottom,
///             if end.has_new() { button { onclick: move |_| end.scroll_to_end(), "New messages" } }
///             input { placeholder: "Message" }
///         }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If a message that the reader sends stays out of view, call `scroll_to_end()` as you add it. If the text jumps as
/// older messages come, give each message a `key`.
///
/// # Styling
///
/// It is a plain `div`, and may be the scroll container itself. It gets bottom padding while the on-screen keyboard
/// covers it.
///
/// # Keyboard
///
/// A key that scrolls up stops the following, and End starts it again. Add `role: "log"` to have screen readers
/// announce new messages.
///
/// # On the server
///
/// The content is hidden until the app starts, for two seconds at most, so that the oldest messages do not flash.
#[component]
pub fn FollowEnd(props: FollowEndProps) -> Element {
    let wire = use_wire_or(props.handle.map(|handle| handle.0));
    use_context_provider(|| FollowEndHandle(wire));
    wire.link.use_withholding(props.handle.is_some());
    let options = Options { scroller: props.scroller };
    use_widget(wire, Role::with_element("FollowEnd"), options, |_, _| ());
    rsx! {
        div { "data-hr-follow_end": wire.link.key_or_zero(), ..root_attributes!(props),
            if !wire.link.is_inert() { {wire.link.stylesheet(include_str!("../../generated/follow_end.css"))} }
            {props.children}
        }
    }
}
