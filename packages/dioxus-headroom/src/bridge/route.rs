//! Routes and URLs.

use super::ObservedHistory;
use dioxus::prelude::*;
use dioxus_router::{RouterContext, root_router};
use std::fmt::Write;

/// The app's router. If there is none yet, the caller re-runs when one mounts.
pub(crate) fn router() -> Option<RouterContext> {
    let router = try_consume_context().or_else(root_router);
    if router.is_none()
        && let Some(history) = ObservedHistory::nearest()
    {
        history.await_router();
    }
    router
}

/// The current route, if the app has a router. The caller re-runs when it changes.
pub(crate) fn current_route() -> Option<String> {
    let mut route = router()?.full_route_string();
    // The hash may follow the reader down the page, and that is no route change.
    route.truncate(route.bytes().position(|byte| byte == b'#').unwrap_or(route.len()));
    Some(route)
}

/// [`current_route`], after the app's base path.
pub(crate) fn current_url() -> Option<String> {
    Some(router()?.prefix().unwrap_or_default() + &current_route()?)
}

/// A link to the element with this id.
pub(crate) fn fragment(id: &str) -> String {
    id.bytes().fold(String::from("#"), |mut url, byte| {
        if byte.is_ascii_alphanumeric() || b"-_.:".contains(&byte) {
            url.push(byte.into());
        } else {
            _ = write!(url, "%{byte:02X}");
        }
        url
    })
}
