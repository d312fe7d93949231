use crate::bridge::Value;
use crate::history_owner::use_history;
use crate::history_owner::wire::Restoring;
use dioxus::prelude::*;

/// The props of [`ScrollRestoration`]. All are optional.
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct ScrollRestorationProps {
    /// Keeps the position when only the query changes, as for a filter. By default that goes to the top.
    #[props(default, into)]
    pub keep_on_query_change: Value<bool>,

    /// Moves focus to the main content of each new page, unless the app has placed it. Default on.
    #[props(default = Value(true), into)]
    pub move_focus: Value<bool>,
}

/// Starts each new route at its top or its hash, and returns the reader to their place on Back and
/// Forward. Put one in the router's layout.
///
/// It covers the window and an app shell's main scroll container. To cover another, give it a
/// `data-scroll-key` attribute with a name of your choice. It waits up to five seconds for late
/// content, and gives up as soon as the reader scrolls. On the server it does nothing.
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
#[component]
pub fn ScrollRestoration(props: ScrollRestorationProps) -> Element {
    let restoring = Restoring {
        keep_on_query_change: props.keep_on_query_change.0,
        move_focus: props.move_focus.0,
    };
    let marker = use_history("ScrollRestoration", Some(restoring));
    rsx! { template { hidden: true, "data-hr-history_owner": marker.key, "data-hr-rendered": marker.rendered } }
}
