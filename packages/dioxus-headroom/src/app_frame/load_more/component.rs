use super::hook::use_loader;
use super::loading::Loading;
use super::wire::{FAILED_LABEL, LoadMoreOptions, MARGIN, load_more_props};
use super::{LoadMoreHandle, use_load_more_handle};
use crate::bridge::{AsyncHandler, Text, Value, dioxus_core, or, root_attributes};
use dioxus::prelude::*;
use headroom_core::Edge;

const RETRY_LABEL: &str = "Try again";

load_more_props!({
    /// The props of [`LoadMore`].
    #[renders_element]
    pub struct LoadMoreProps {
        /// Adds more rows. If the handler is not `async`, give `loading` too.
        #[props(into)]
        pub on_load: AsyncHandler,

        /// The text of the button that follows a failure. Default "Try again".
        #[props(default = RETRY_LABEL.to_string(), into)]
        pub retry_label: Text,

        /// A handle from [`use_load_more_handle`](crate::use_load_more_handle). A later change is ignored.
        pub handle: Option<LoadMoreHandle>,

        /// What it shows, such as a spinner. It can get the [`LoadMoreHandle`](crate::LoadMoreHandle) from context.
        pub children: Element,
    }
});

/// Calls your app for more rows when the reader nears the end of a list. Put it after the rows.
///
/// It makes one call at a time, and calls again until the view is full. With an `async` handler, a call lasts until the
/// future ends, and an error is a failure. A list loads only while it is visible and the reader is near its end.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::LoadMore;
/// # async fn fetch_after(count: usize) -> std::io::Result<Vec<String>> { Ok(Vec::new()) }
///
/// fn Feed() -> Element {
///     let mut posts = use_signal(Vec::new);
///     rsx! {
///         for post in posts() { p { key: "{post}", "{post}" } }
///         LoadMore {
///             on_load: move |()| async move {
///                 let more = fetch_after(posts.len()).await?;
///                 posts.extend(more);
///                 Ok(())
///             },
///             disabled: posts.len() >= 500,
///         }
///     }
/// }
/// ```
///
/// # If it goes wrong
///
/// If a page comes late or twice, the kit can't see your request: make the handler `async`, or give `loading`. If a new
/// search does not load, call the handle's `reset()`.
///
/// # Styling
///
/// The element has `data-state` (`idle`, `loading` or `failed`). After a failure, `[data-failure]` holds `failed_label`
/// and a button, unless your app reads the handle's `has_failed`.
///
/// # Keyboard
///
/// Scrolling by the keyboard loads more. Screen readers announce a failure.
///
/// # On the server
///
/// Nothing is loaded, so render the first rows yourself.
#[component]
pub fn LoadMore(props: LoadMoreProps) -> Element {
    let own = use_load_more_handle();
    let handle = use_context_provider(|| props.handle.unwrap_or(own));
    use_loader("LoadMore", handle, props.options(), props.on_load);
    let shows_failure = handle.wire.failed() && !handle.calls().is_failure_read.get();
    rsx! {
        div { "data-hr-load_more": handle.wire.link.key(), "data-state": "idle", ..root_attributes!(props),
            {props.children}
            if shows_failure {
                div { "data-failure": "",
                    {or(props.failed_label, FAILED_LABEL)}
                    " "
                    button { r#type: "button", onclick: move |_| handle.retry(), {or(props.retry_label, RETRY_LABEL)} }
                }
            }
        }
    }
}
