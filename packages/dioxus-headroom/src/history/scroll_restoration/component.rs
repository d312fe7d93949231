use crate::bridge::{Text, Value, dioxus_core, props};
use crate::history::owner::wire::Restoring;
use crate::history::owner::{KeepPosition, use_history};
use dioxus::prelude::*;

props!({
    /// The props of [`ScrollRestoration`]. All are optional.
    pub struct ScrollRestorationProps {
        /// Keeps the position when only the query changes, as for a filter.
        #[props(default, into)]
        pub keep_on_query_change: Value<bool>,

        /// Gets the old route and the new route, and returns whether the page stays where it is.
        #[props(default, into)]
        pub keep_position: KeepPosition,

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,

        /// Moves focus to the main content of each new page. Default on.
        #[props(default = Value(true), into)]
        pub move_focus: Value<bool>,
    }
});

/// Starts each new route at its top or its hash, and returns the reader to their place on Back and Forward. It also
/// keeps the reader's row in view as content changes. Put one in a layout that all your routes share.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::ScrollRestoration;
///
/// #[derive(Clone, PartialEq, Routable)]
/// enum Route {
///     #[layout(Layout)]
///     #[route("/")]
///     Home {},
/// }
///
/// fn Layout() -> Element {
///     rsx! {
///         ScrollRestoration {}
///         main { Outlet::<Route> {} }
///     }
/// }
/// # fn Home() -> Element { rsx! {} }
/// ```
///
/// # If it goes wrong
///
/// If a virtual list returns to the wrong row, give its rows `aria-posinset`. If a pane or a carousel is not restored,
/// give it a `data-scroll-key`. If the page jumps to the top behind an overlay, use `keep_position`.
///
/// # Styling
///
/// It shows nothing.
///
/// # Keyboard
///
/// On a new path, focus moves to the hash's element, or else to `main`, or else to the `h1`. Focus stays if your app
/// has placed it, or if it is in a text field.
///
/// # On the server
///
/// It does nothing.
#[component]
pub fn ScrollRestoration(props: ScrollRestorationProps) -> Element {
    let restoring = Restoring {
        scroller: props.scroller,
        keep_on_query_change: props.keep_on_query_change.0,
        move_focus: props.move_focus.0,
    };
    let marker = use_history("ScrollRestoration", Some(restoring), props.keep_position);
    rsx! { template { hidden: true, "data-hr-owner": marker.key, "data-hr-rendered": marker.rendered } }
}
