use super::wire::{MARGIN, Options, Update, use_widget, use_wire};
use crate::bridge::{AsyncHandler, Role, Text, Value, dioxus_core, props, root_attributes};
use dioxus::core::queue_effect;
use dioxus::prelude::*;
use headroom_core::Edge;

props!({
    /// The props of [`LoadMore`].
    #[renders_element]
    pub struct LoadMoreProps {
        /// Adds more content. No other call is made until its future ends.
        #[props(into)]
        pub on_load: AsyncHandler,

        /// The end of the list that it is at. Default bottom. Use top, before the items, for a chat.
        #[props(default = Value(Edge::Bottom), into)]
        pub edge: Value<Edge>,

        /// Calls when the reader is within this many pixels of it. Default 300.
        #[props(default = Value(MARGIN), into)]
        pub margin: Value<f64>,

        /// Makes no more calls, as when there is nothing more.
        #[props(default, into)]
        pub disabled: Value<bool>,

        /// A selector for the element that scrolls. By default it is found.
        #[props(default, into)]
        pub scroller: Text,

        /// What it shows, such as a spinner.
        pub children: Element,
    }
});

/// Calls your app for more content when the reader nears it. Put it after a list's items, or before
/// them.
///
/// It makes one call at a time, and calls again while the view is not yet full. After a call that
/// adds nothing, it waits until the reader has left and come back. When content is added above, the
/// reader's place holds.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::LoadMore;
/// # async fn fetch_after(count: usize) -> Vec<String> { Vec::new() }
///
/// fn Feed() -> Element {
///     let mut posts = use_signal(Vec::new);
///     rsx! {
///         for post in posts() { p { key: "{post}", "{post}" } }
///         LoadMore {
///             on_load: move |()| async move {
///                 let more = fetch_after(posts.len()).await;
///                 posts.extend(more);
///             },
///             disabled: posts.len() >= 500,
///         }
///     }
/// }
/// ```
///
/// # Styling
///
/// It has `data-state`, which is `idle` or `loading`.
///
/// # Keyboard
///
/// Scrolling by the keyboard loads more, as any scrolling does.
///
/// # On the server
///
/// It calls nothing, so render the first items yourself.
#[component]
pub fn LoadMore(props: LoadMoreProps) -> Element {
    let wire = use_wire();
    let options = Options {
        edge: props.edge.0,
        margin: props.margin.0,
        disabled: props.disabled.0,
        scroller: props.scroller,
    };
    use_widget(wire, Role::with_element("LoadMore"), options, move |options, update| {
        if !matches!(update, Update::Values { before, after } if after.loading && !before.loading) {
            return;
        }
        // The page may have asked just before it heard that there is no more.
        let work = (!options.disabled).then(|| props.on_load.clone().run());
        spawn(async move {
            let error = if let Some(work) = work { work.await } else { None };
            // An effect runs once what was added is in the page.
            queue_effect(move || wire.finish(error));
        });
    });
    rsx! {
        div { "data-hr-load_more": wire.link.key(), "data-state": "idle", ..root_attributes!(props), {props.children} }
    }
}
