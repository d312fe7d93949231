use super::recorder::Recorder;
use super::wire::{HistoryKind, Options, Rendered, Restoring, Update, use_widget, use_wire};
use crate::bridge::route::router;
use crate::bridge::{Data, Json, Role};
use dioxus::core::Callback;
use dioxus_router::NavigationTarget;

/// What the page's history widget needs in the markup. Both are `None` until it has mounted.
pub(crate) struct Marker {
    pub key: Option<i64>,
    /// The rendered route. In an attribute, it reaches the page along with that route's content.
    pub rendered: Option<String>,
    /// What a link to a fragment must start with, where the route is in the hash.
    pub link_prefix: String,
}

/// Says whether a step from one route to another keeps the position.
pub(crate) type KeepPosition = Callback<(String, String), bool>;

pub(crate) fn use_history(
    name: &'static str,
    restoring: Option<Restoring>,
    keep_position: Option<KeepPosition>,
) -> Marker {
    let wire = use_wire();
    let key = wire.link.key();
    let router = router();
    let recorder = key.and(router).and_then(|_| Recorder::current());
    let mut link_prefix = String::new();
    let rendered = key.map(|_| {
        let (Some(router), Some(recorder)) = (router, &recorder) else {
            return Rendered {
                kind: HistoryKind::Path,
                route: String::new(),
                key: 0.0,
                steps: 0,
                keeps_position: false,
            };
        };
        let (mut route, prefix) = (router.full_route_string(), router.prefix().unwrap_or_default());
        let keeps_position =
            keep_position.is_some_and(|ask| recorder.keeps_position(&route, |step| ask.call(step)));
        match recorder.kind {
            HistoryKind::Path => route.insert_str(0, &prefix),
            HistoryKind::Hash => link_prefix = prefix + route.split('#').next().unwrap_or_default(),
            HistoryKind::Memory => {}
        }
        let key = recorder.entries.borrow().key();
        Rendered { kind: recorder.kind, route, key, steps: recorder.steps.get(), keeps_position }
    });
    let mut json = Json::default();
    rendered.write(&mut json);
    let role = if restoring.is_some() { Role::anywhere(name) } else { Role::without_element(name) };
    use_widget(wire, role, Options { rendered, restoring }, move |_, update| {
        let (Some(router), Some(recorder)) = (router, &recorder) else { return };
        let ways_open = || (router.can_go_back(), router.can_go_forward());
        let before = ways_open();
        match update {
            Update::Pushed { key } => recorder.entries.borrow_mut().push_within_route(key),
            Update::Traversed { key } => recorder.entries.borrow_mut().seek(key),
            Update::Values { .. } | Update::Inert => return,
        }
        // The page has navigated within the route. If that changes what a Back or Forward button shows,
        // the router is told, as a navigation to the route that it is at.
        if ways_open() != before {
            router.replace(NavigationTarget::Internal(router.full_route_string()));
        }
    });
    Marker { key, rendered: key.map(|_| json.as_str().into()), link_prefix }
}
