//! Leads a tab's link to where the reader last was in that tab. The link itself stays as the app wrote it.

use crate::bridge::ObservedHistory;
use dioxus::core::Runtime;
use dioxus::history::history;
use dioxus::prelude::*;
use std::{cell::RefCell, rc::Rc};

/// Each tab's own address, with the one that it leads to now. The tabs get this from context.
#[derive(Clone, Default)]
pub(super) struct Resumed(pub Rc<RefCell<Vec<(String, String)>>>);

pub(super) fn use_resumed(is_on: bool) -> Resumed {
    if let Some(history) = is_on.then(ObservedHistory::nearest).flatten() {
        history.reroute.set(Some(reroute));
    }
    use_context_provider(Resumed::default)
}

/// A link pushes its route from its own scope, so only a tab finds the context.
fn reroute(route: String) -> String {
    let scope = Runtime::try_current().and_then(|runtime| runtime.try_current_scope_id());
    let Some(Resumed(tabs)) = scope.and_then(|_| try_consume_context()) else { return route };
    let prefix = history().current_prefix().unwrap_or_default();
    let tabs = tabs.borrow();
    let tab = tabs.iter().find(|(own, _)| own.strip_prefix(&prefix) == Some(&route));
    tab.and_then(|(_, last)| last.strip_prefix(&prefix)).map_or(route, String::from)
}
