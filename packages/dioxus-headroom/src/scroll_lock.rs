//! Keeps the page still behind an overlay.

use crate::Value;
use crate::adapter::page_module;
use crate::link::{Link, use_link};
use crate::message::Message;
use crate::options::options;
use crate::widget::use_widget;
use dioxus::prelude::*;

page_module!(lock, "/page/generated/lock.js");

options! {
    /// The options of [`use_scroll_lock`]. [`ScrollLockProps`] describes each in full.
    pub struct ScrollLockOptions {
        /// Lets the page scroll.
        disabled: bool = false,
        /// A selector for more scrollers to lock.
        scroller: String = String::new(),
        /// Leaves the scrollbar showing.
        keep_scrollbar: bool = false,
    }
}

/// Locks the page while the component is mounted and the lock is not disabled. On the server it
/// does nothing.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{ScrollLockOptions, use_scroll_lock};
///
/// #[component]
/// fn Sheet(open: bool) -> Element {
///     use_scroll_lock(ScrollLockOptions::new().disabled(!open));
///     rsx! { dialog { open, "Share" } }
/// }
/// ```
pub fn use_scroll_lock(options: ScrollLockOptions) {
    use_lock(Message::options("use_scroll_lock"), &options);
}

fn use_lock(message: Message, options: &ScrollLockOptions) -> Link {
    let link = use_link();
    let message = message.flag("disabled", options.disabled).text("scroller", &options.scroller);
    use_widget(link, &MODULE, message.flag("keepScrollbar", options.keep_scrollbar), |_| ());
    link
}

/// The props of [`ScrollLock`]. All are optional, and may change while it is mounted.
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct ScrollLockProps {
    /// Lets the page scroll.
    #[props(default, into)]
    pub disabled: Value<bool>,

    /// A selector for more scrollers to lock. The window, an app shell's main pane and the panes
    /// round the lock are always locked.
    #[props(default)]
    pub scroller: String,

    /// Leaves the scrollbar showing, and undoes any drag of it. By default only its gutter stays.
    #[props(default, into)]
    pub keep_scrollbar: Value<bool>,
}

/// Stops the reader from scrolling the page while it is mounted.
///
/// Locks are counted. The position is kept, nothing shifts, and an overlay's own content still
/// scrolls. The app can still scroll the page. On the server it does nothing.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::ScrollLock;
///
/// #[component]
/// fn Modal(open: bool) -> Element {
///     rsx! {
///         if open { ScrollLock {} }
///         dialog { open, "Are you sure?" }
///     }
/// }
/// ```
///
/// # Styling
///
/// It shows nothing. Each locked scroller has `data-scroll-locked`.
#[component]
pub fn ScrollLock(props: ScrollLockProps) -> Element {
    let options = ScrollLockOptions {
        disabled: props.disabled.0,
        scroller: props.scroller,
        keep_scrollbar: props.keep_scrollbar.0,
    };
    let link = use_lock(Message::element_options("ScrollLock"), &options);
    rsx! { template { "data-hr-lock": link.key() } }
}
