//! Stands in front of the app's `History`, to learn two things that Dioxus does not tell: that a
//! router has mounted, and whether a route came by Back or by a link.

use super::link::{Subscribers, subscribe, wake};
use dioxus::core::Runtime;
use dioxus::history::History;
use dioxus::prelude::*;
use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use std::sync::Arc;

/// Hears each step, and may keep entries of its own between the router's. In each method, `can` is
/// whether the app's history could go that way.
pub(crate) trait StepListener {
    fn can_go_back(&self, can: bool) -> bool;
    fn can_go_forward(&self, can: bool) -> bool;
    /// These two return whether the app's history must go too.
    fn go_back(&self, can: bool) -> bool;
    fn go_forward(&self, can: bool) -> bool;
    /// These two hear only of a route other than the current one.
    fn push(&self);
    /// Returns whether the app's history must push the route instead.
    fn replace(&self) -> bool;
}

/// Gives the route to push in place of the one that was asked for.
type Reroute = fn(String) -> String;

pub(crate) struct ObservedHistory {
    inner: Rc<dyn History>,
    /// The scope that provides it.
    pub scope: ScopeId,
    pub listener: OnceCell<Rc<dyn StepListener>>,
    pub reroute: Cell<Option<Reroute>>,
    awaiting_router: Subscribers,
}

impl ObservedHistory {
    /// The caller's history. From the first call on, the app reaches that through this.
    pub fn nearest() -> Option<Rc<Self>> {
        let runtime = Runtime::current();
        let mut scopes = std::iter::successors(Some(runtime.current_scope_id()), |&scope| {
            runtime.parent_scope(scope)
        });
        let (scope, inner) = scopes
            .find_map(|scope| Some((scope, runtime.has_context::<Rc<dyn History>>(scope)?)))?;
        Some(runtime.has_context(scope).unwrap_or_else(|| {
            let observed = Rc::new(Self {
                inner,
                scope,
                listener: OnceCell::new(),
                reroute: Cell::new(None),
                awaiting_router: Subscribers::default(),
            });
            runtime.provide_context::<Rc<dyn History>>(scope, observed.clone());
            runtime.provide_context(scope, observed)
        }))
    }

    /// Re-runs the caller when a router mounts.
    pub fn await_router(&self) {
        subscribe(&self.awaiting_router);
    }

    /// Whether the app's history could go back and forward, with no entries of the listener's.
    pub fn inner_ways(&self) -> (bool, bool) {
        (self.inner.can_go_back(), self.inner.can_go_forward())
    }

    fn listener_for(&self, route: &str) -> Option<&Rc<dyn StepListener>> {
        self.listener.get().filter(|_| route != self.inner.current_route())
    }
}

impl History for ObservedHistory {
    /// A router's first act is to call this.
    fn updater(&self, callback: Arc<dyn Fn() + Send + Sync>) {
        self.inner.updater(callback);
        wake(&self.awaiting_router);
    }

    fn can_go_back(&self) -> bool {
        let can = self.inner.can_go_back();
        self.listener.get().map_or(can, |listener| listener.can_go_back(can))
    }

    fn can_go_forward(&self) -> bool {
        let can = self.inner.can_go_forward();
        self.listener.get().map_or(can, |listener| listener.can_go_forward(can))
    }

    fn go_back(&self) {
        if self.listener.get().is_none_or(|listener| listener.go_back(self.inner.can_go_back())) {
            self.inner.go_back();
        }
    }

    fn go_forward(&self) {
        if self
            .listener
            .get()
            .is_none_or(|listener| listener.go_forward(self.inner.can_go_forward()))
        {
            self.inner.go_forward();
        }
    }

    fn push(&self, mut route: String) {
        if let Some(reroute) = self.reroute.get() {
            route = reroute(route);
        }
        if let Some(listener) = self.listener_for(&route) {
            listener.push();
        }
        self.inner.push(route);
    }

    fn replace(&self, route: String) {
        if self.listener_for(&route).is_some_and(|listener| listener.replace()) {
            self.inner.push(route);
        } else {
            self.inner.replace(route);
        }
    }

    fn current_route(&self) -> String {
        self.inner.current_route()
    }

    fn current_prefix(&self) -> Option<String> {
        self.inner.current_prefix()
    }

    fn external(&self, url: String) -> bool {
        self.inner.external(url)
    }

    fn include_prevent_default(&self) -> bool {
        self.inner.include_prevent_default()
    }
}
