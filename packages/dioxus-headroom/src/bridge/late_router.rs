//! Dioxus tells nobody when a router mounts. But a router's first act is to ask its history for
//! updates, so this stands in front of the app's history, and re-renders whatever was waiting.

use dioxus::core::{ReactiveContext, Runtime, Subscribers, provide_root_context};
use dioxus::history::History;
use dioxus::prelude::*;
use std::rc::Rc;
use std::sync::Arc;

struct Lookout {
    inner: Rc<dyn History>,
    waiting: Subscribers,
}

/// Re-runs the caller when a router mounts.
pub(super) fn await_router() {
    let lookout = try_consume_context::<Rc<Lookout>>().or_else(|| {
        let inner = Runtime::current().has_context(ScopeId::ROOT)?;
        let lookout = provide_root_context(Rc::new(Lookout { inner, waiting: Subscribers::new() }));
        provide_root_context::<Rc<dyn History>>(lookout.clone());
        Some(lookout)
    });
    if let (Some(lookout), Some(caller)) = (lookout, ReactiveContext::current()) {
        caller.subscribe(lookout.waiting.clone());
    }
}

macro_rules! pass_on {
    ($(fn $method:ident($($argument:ident: $type:ty)?) $(-> $answer:ty)?;)*) => {$(
        fn $method(&self $(, $argument: $type)?) $(-> $answer)? {
            self.inner.$method($($argument)?)
        }
    )*};
}

impl History for Lookout {
    fn updater(&self, callback: Arc<dyn Fn() + Send + Sync>) {
        self.inner.updater(callback);
        super::link::wake(&self.waiting);
    }

    pass_on! {
        fn current_route() -> String;
        fn current_prefix() -> Option<String>;
        fn can_go_back() -> bool;
        fn can_go_forward() -> bool;
        fn go_back();
        fn go_forward();
        fn push(route: String);
        fn replace(route: String);
        fn external(url: String) -> bool;
        fn include_prevent_default() -> bool;
    }
}
