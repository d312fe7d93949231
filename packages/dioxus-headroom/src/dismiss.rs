//! Closing a menu of your own.

use crate::adapter::{Report, page_module};
use crate::link::{Link, use_link};
use crate::message::Message;
use crate::options::options;
use crate::widget::{News, use_widget};
use dioxus::prelude::*;

page_module!(dismiss, "/page/generated/dismiss.js", menu);

const DISMISSED: u32 = 1;

/// How the reader dismissed something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DismissReason {
    /// A click or a tap outside it.
    OutsidePress,
    /// The Escape key. Of nested layers, only the last one opened hears it.
    Escape,
    /// Focus went into an iframe, whose presses the page can't see.
    Iframe,
    /// The page scrolled further than the distance.
    Scroll,
}

options! {
    /// The options of [`use_dismiss`].
    pub struct DismissOptions {
        /// Stops listening, as while a menu that stays mounted is closed.
        disabled: bool = false,
        /// A press outside dismisses it. Default on.
        outside_press: bool = true,
        /// Escape dismisses it. Default on.
        escape: bool = true,
        /// A press into an iframe dismisses it. Default on.
        iframe: bool = true,
        /// Scrolling more than this many pixels, either way, dismisses it. Default: no scroll does.
        scroll_distance: Option<f64> = None,
        /// A selector for elements that also count as inside, such as the menu's button.
        ignore: String = String::new(),
    }
    callbacks {
        /// The reader dismissed it.
        on_dismiss: DismissReason,
    }
}

/// Ties a [`use_dismiss`] to an element.
#[derive(Clone, Copy, PartialEq)]
pub struct DismissHandle(Link);

impl DismissHandle {
    /// Spread these onto the menu. The hook listens while that element is mounted.
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.attributes("data-hr-dismiss")
    }
}

/// Says when the reader is done with a menu. On the server it does nothing.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{DismissOptions, use_dismiss};
///
/// fn Share() -> Element {
///     let mut open = use_signal(|| false);
///     let options = DismissOptions::new().ignore("#share").scroll_distance(20.0);
///     let dismiss = use_dismiss(options.on_dismiss(move |_| open.set(false)));
///     rsx! {
///         button { id: "share", aria_expanded: open(), onclick: move |_| open.toggle(), "Share" }
///         if open() { div { ..dismiss.attributes(), "Copy link" } }
///     }
/// }
/// ```
pub fn use_dismiss(options: DismissOptions) -> DismissHandle {
    use DismissReason::*;
    let link = use_link();
    let mut message = Message::element_options("use_dismiss")
        .flag("disabled", options.disabled)
        .flag("outsidePress", options.outside_press)
        .flag("escape", options.escape)
        .flag("iframe", options.iframe)
        .text("ignore", &options.ignore);
    if let Some(distance) = options.scroll_distance {
        message = message.optional_length("scrollDistance", "scroll_distance", distance);
    }
    use_widget(link, &MODULE, message, move |news| {
        if let News::Event(report @ Report { kind: DISMISSED, .. }) = news
            && let Some(&reason) =
                [OutsidePress, Escape, Iframe, Scroll].get(report.number(0) as usize)
        {
            options.on_dismiss.call(reason);
        }
    });
    DismissHandle(link)
}
