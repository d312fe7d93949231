//! Going back from a page that may be the first that was opened.

use super::Route;
use dioxus::prelude::*;

#[derive(Clone, Copy)]
struct FirstRoute(CopyValue<Option<Route>>);

pub fn use_first_route_provider() {
    let route = use_route::<Route>();
    use_context_provider(|| FirstRoute(CopyValue::new(Some(route))));
}

/// Goes back if that stays in the app, and otherwise to the feed.
pub async fn back_or_home() {
    if has_earlier_page().await {
        navigator().go_back();
    } else {
        consume_context::<FirstRoute>().0.set(None);
        navigator().replace(Route::Stories {});
    }
}

async fn has_earlier_page() -> bool {
    if cfg!(not(target_arch = "wasm32")) {
        return navigator().can_go_back();
    }
    // On the web the router always says that it can go back. Not every browser can say either.
    let is_first = consume_context::<FirstRoute>().0.cloned() == Some(router().current());
    document::eval("return navigation.canGoBack").join().await.unwrap_or(!is_first)
}
