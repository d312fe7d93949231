use dioxus::prelude::*;
use dioxus_router::{RouterContext, root_router};

/// The router's current route, if the app has a router. The caller re-runs when it changes.
pub(crate) fn current_route() -> Option<String> {
    // The first call to `root_router` only sets up the signal that the second one reads.
    let router = try_consume_context::<RouterContext>().or_else(root_router).or_else(root_router);
    router.map(|router| router.full_route_string())
}
