use super::KeepPosition;
use super::recorder::Recorder;
use super::wire::{HistoryKind, Options, Rendered, Restoring, Update, use_widget, use_wire};
use crate::bridge::route::router;
use crate::bridge::{Data, Json, ObservedHistory, Role};
use dioxus::history::history;
use dioxus_router::{NavigationTarget, RouterContext};

/// What the page's history widget needs in the markup. Both are `None` until it has mounted.
pub(crate) struct Marker {
    pub key: Option<i64>,
    /// The rendered route. In an attribute, it reaches the page along with that route's content.
    pub rendered: Option<String>,
    /// What a link to a fragment must start with, where the route is in the hash.
    pub link_prefix: String,
}

pub(crate) fn use_history(
    name: &'static str,
    restoring: Option<Restoring>,
    keep_position: KeepPosition,
) -> Marker {
    let wire = use_wire();
    let key = wire.link.key();
    let router = router();
    // With no router, only a history in memory has a use for its recorder.
    let recorder = key
        .and_then(|_| Recorder::current())
        .filter(|recorder| router.is_some() || recorder.kind == HistoryKind::Memory);
    let mut link_prefix = String::new();
    let rendered = key.map(|_| {
        let mut rendered = Rendered::without_router();
        let Some(recorder) = &recorder else { return rendered };
        rendered.kind = recorder.kind;
        if let Some(router) = router {
            let (route, prefix) = (router.full_route_string(), router.prefix().unwrap_or_default());
            rendered.keeps_position = keep_position.is_given()
                && recorder.keeps_position(&route, |step| keep_position.ask(step));
            rendered.route = match recorder.kind {
                HistoryKind::Path => prefix + &route,
                HistoryKind::Hash => {
                    link_prefix = prefix + route.split('#').next().unwrap_or_default();
                    route
                }
                HistoryKind::Memory => route,
            };
        }
        if recorder.kind == HistoryKind::Memory {
            describe_entry(recorder, &mut rendered);
        }
        rendered
    });
    let mut json = Json::default();
    rendered.write(&mut json);
    let role = if restoring.is_some() { Role::anywhere(name) } else { Role::without_element(name) };
    use_widget(wire, role, Options { rendered, restoring }, move |_, update| {
        let Some(recorder) = &recorder else { return };
        match update {
            Update::Pushed { from, key, ticket } => {
                push_within_route(recorder, router, from, key);
                recorder.hear(ticket);
            }
            Update::Pressed { steps, ticket } => {
                (0..steps.abs() as usize).for_each(|_| step(router, steps < 0.0));
                recorder.hear(ticket);
            }
            Update::Values { .. } | Update::Inert => {}
        }
    });
    Marker { key, rendered: key.map(|_| json.as_str().into()), link_prefix }
}

fn describe_entry(recorder: &Recorder, rendered: &mut Rendered) {
    let (back, forward) = ObservedHistory::nearest().map_or((false, false), |it| it.inner_ways());
    let entries = recorder.entries.borrow();
    rendered.key = entries.key();
    rendered.back = entries.steps_back(back);
    rendered.forward = entries.steps_forward(forward);
    rendered.ticket = recorder.heard();
}

fn push_within_route(recorder: &Recorder, router: Option<RouterContext>, from: f64, key: f64) {
    // The router may have moved on while the page's message was on its way.
    if recorder.entries.borrow().key() != from {
        return;
    }
    let ways_open = || router.map(|router| (router.can_go_back(), router.can_go_forward()));
    let before = ways_open();
    recorder.entries.borrow_mut().push_within_route(key);
    // If that changes what a Back or Forward button shows, the router is told, as a navigation to the
    // route that it is at.
    if let Some(router) = router.filter(|_| ways_open() != before) {
        router.replace(NavigationTarget::Internal(router.full_route_string()));
    }
}

fn step(router: Option<RouterContext>, is_back: bool) {
    match (router, is_back) {
        (Some(router), true) => router.go_back(),
        (Some(router), false) => router.go_forward(),
        (None, true) => history().go_back(),
        (None, false) => history().go_forward(),
    }
}
