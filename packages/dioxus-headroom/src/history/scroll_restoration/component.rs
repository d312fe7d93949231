use crate::bridge::{Text, Value, dioxus_core, props};
use crate::history::owner::wire::Restoring;
use crate::history::owner::{KeepPosition, use_history};
use dioxus::prelude::*;

props!({
    /// The props of [`ScrollRestoration`]. All are optional.
    pub struct ScrollRestorationProps {
        /// Keeps the position when only the query changes, as for a filter. By default that goes to the top.
        #[props(default, into)]
        pub keep_on_query_change: Value<bool>,

        /// Gets the route before a step and the route after it, and returns whether the page stays where it is.
        #[props(default, into)]
        pub keep_position: KeepPosition,

        /// A selector for the main scroll container. By default it is found.
        #[props(default, into)]
        pub scroller: Text,

        /// Moves focus to the main content of each new page, unless the app has placed it. Default on.
        #[props(default = Value(true), into)]
        pub move_focus: Value<bool>,
    }
});

/// Starts each new route at its top or its hash, and returns the reader to their place on Back and
/// Forward. While a page shows, it keeps the reader's row in view. Put one in the router's layout.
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
/// # Styling
///
/// It shows nothing. Give a scroll container a `data-scroll-key` attribute, with a name of your
/// choice, to have its position restored too, down and sideways.
///
/// # Keyboard
///
/// On a new path, focus goes to the element that the hash names, or else to `main`, or else to the
/// `h1`. It stays where it is if your app has placed it, or if it is in a text field.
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
