use super::wire::Update;
use super::{MenuHandle, use_menu_handle};
use dioxus::prelude::*;

/// The given handle or else a new one, which the menu's children get from context.
pub(crate) fn use_provided_handle(given: Option<MenuHandle>) -> MenuHandle {
    let own = use_menu_handle();
    use_context_provider(|| given.unwrap_or(own))
}

/// Passes a wish to open or close on to the app.
pub(crate) fn announce(update: Update, on_change: Option<EventHandler<bool>>) {
    if let (Update::Asked { open }, Some(on_change)) = (update, on_change) {
        on_change.call(open);
    }
}
