use super::hook::{FAILED_LABEL, use_loader};
use super::loading::Loading;
use super::wire::{LoadMoreOptions, MARGIN, load_more_props};
use super::{LoadMoreHandle, use_load_more_handle};
use crate::bridge::{AsyncHandler, Text, Value, dioxus_core, or, root_attributes};
use dioxus::prelude::*;
use headroom_core::Edge;

load_more_props!({
    /// The props of [`LoadMore`].
    #[renders_element]
    pub struct LoadMoreProps {
        /// Adds more content. No other call is made until its future ends. If it has no future, give `loading`.
        #[props(into)]
        pub on_load: AsyncHandler,

        /// The text of the button that follows a failure. Default "Try again".
        #[props(default = "Try again".to_string(), into)]
        pub retry_label: Text,

        /// A handle from [`use_load_more_handle`](crate::use_load_more_handle). It is read once, on mounting.
        pub handle: Option<LoadMoreHandle>,

        /// What it shows, such as a spinner. It can get the [`LoadMoreHandle`](crate::LoadMoreHandle) from context.
        pub children: Element,
    }
});

/// Calls your app for more content when the reader nears it. Put it after a list's items, or before
/// them.
///
/// It makes one call at a time, and calls again while the view is not yet full. The simplest handler
/// is `async`: the call lasts until its future ends, and an error is a failure. When content is added
/// above, the reader's place holds.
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
/// # Styling
///
/// It has `data-state`, which is `idle`, `loading` or `failed`. After a failure it shows `failed_label`
/// and a button, in a `[data-failure]`. It leaves those out if your app reads the handle's `has_failed`.
///
/// # Keyboard
///
/// Scrolling by the keyboard loads more, as any scrolling does. A failure is announced.
///
/// # On the server
///
/// It calls nothing, so render the first items yourself.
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
                    button { r#type: "button", onclick: move |_| handle.retry(), {or(props.retry_label, "Try again")} }
                }
            }
        }
    }
}
