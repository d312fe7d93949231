use super::PullToRefreshHandle;
use super::wire::{Options, THRESHOLD, Update, use_widget, use_wire_or};
use crate::bridge::{AsyncHandler, Role, Text, Value, dioxus_core, or, props, root_attributes};
use dioxus::prelude::*;

const REFRESHING_LABEL: &str = "Refreshing";
const FINISHED_LABEL: &str = "Refresh finished";
const FAILED_LABEL: &str = "Could not refresh.";

props!({
    /// The props of [`PullToRefresh`].
    #[renders_element]
    pub struct PullToRefreshProps {
        /// Refreshes the content. The indicator shows until its future ends.
        #[props(into)]
        pub on_refresh: AsyncHandler,

        /// The pull that starts a refresh, in pixels. The finger moves twice as far. Default 64.
        #[props(default = Value(THRESHOLD), into)]
        pub threshold: Value<f64>,

        /// Starts no refresh, and gives the browser its own gesture back.
        #[props(default, into)]
        pub disabled: Value<bool>,

        /// The element that is pulled into view. Default: a spinner.
        pub indicator: Option<Element>,

        /// The announcement as a refresh begins. Default "Refreshing".
        #[props(default = REFRESHING_LABEL.to_string(), into)]
        pub refreshing_label: Text,

        /// The announcement after a success. Default "Refresh finished".
        #[props(default = FINISHED_LABEL.to_string(), into)]
        pub finished_label: Text,

        /// The message after an error. Default "Could not refresh."
        #[props(default = FAILED_LABEL.to_string(), into)]
        pub failed_label: Text,

        /// A handle from [`use_pull_to_refresh_handle`](crate::use_pull_to_refresh_handle). A later change is ignored.
        pub handle: Option<PullToRefreshHandle>,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// The content.
        pub children: Element,
    }
});

/// Refreshes its content when the reader pulls down at the top of the page.
///
/// It replaces the browser's own refresh gesture, and runs one refresh at a time. A sideways swipe is not a pull. Nor
/// is a drag on a dialog, a popover, a fixed element or an inner scroll container.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::PullToRefresh;
/// # async fn fetch_notes() -> Vec<String> { Vec::new() }
///
/// fn Notes() -> Element {
///     let mut notes = use_signal(Vec::new);
///     rsx! {
///         PullToRefresh { on_refresh: move |()| async move { notes.set(fetch_notes().await) },
///             for note in notes() { p { "{note}" } }
///         }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If the indicator leaves before the data comes, await the request in `on_refresh`. Of nested lists, only the
/// innermost list under the finger refreshes.
///
/// # Styling
///
/// The element has `data-state` (`idle`, `pulling`, `ready` or `refreshing`). Its `[data-indicator]` has
/// `--pull-progress`, from 0 to 1, and holds the default `[data-spinner]`. After a failure, `[data-failure]` shows for
/// five seconds.
///
/// # Keyboard
///
/// A keyboard or a mouse can't pull, so offer a button that calls [`PullToRefreshHandle::refresh`]. Screen readers
/// announce each refresh and its result.
///
/// # On the server
///
/// Only the content shows.
#[component]
pub fn PullToRefresh(props: PullToRefreshProps) -> Element {
    let wire = use_wire_or(props.handle.map(|handle| handle.0));
    use_context_provider(|| PullToRefreshHandle(wire));
    let mut has_run = use_signal(|| false);
    let options = Options {
        threshold: props.threshold.0,
        disabled: props.disabled.0,
        scroller: props.scroller,
    };
    use_widget(wire, Role::with_element("PullToRefresh"), options, move |_, update| {
        let Update::Values { before, after } = update else { return };
        if after.refreshing && !before.refreshing {
            let (_, ending) = props.on_refresh.start();
            spawn(async move {
                wire.finish(ending.await);
                has_run.set(true);
            });
        }
    });
    let refreshing_label = or(props.refreshing_label, REFRESHING_LABEL);
    let finished_label = or(props.finished_label, FINISHED_LABEL);
    let failed_label = or(props.failed_label, FAILED_LABEL);
    rsx! {
        div { "data-hr-pull_to_refresh": wire.link.key_or_zero(), "data-state": "idle", ..root_attributes!(props),
            {wire.link.stylesheet(include_str!("../../generated/pull_to_refresh.css"))}
            {props.children}
            div { "data-hr-pull-area": "",
                div { "data-indicator": "", aria_hidden: "true",
                    {props.indicator.unwrap_or_else(|| rsx! { div { "data-spinner": "" } })}
                }
                if wire.failed() {
                    div { "data-failure": "", aria_hidden: "true", "{failed_label}" }
                }
                span { role: "status",
                    if wire.refreshing() { {refreshing_label} } else if wire.failed() { {failed_label} } else if has_run() { {finished_label} }
                }
            }
        }
    }
}
