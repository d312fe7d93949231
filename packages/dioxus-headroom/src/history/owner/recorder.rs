//! A history in memory can't say whether a route came by Back or by a link. This stands in front of
//! it, and sees each step.

use super::wire::HistoryKind;
use dioxus::core::Runtime;
use dioxus::history::History;
use headroom_core::flat::Trail;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

static RECORDERS: AtomicU32 = AtomicU32::new(0);
const STEPS_APART: u32 = 1 << 20;

pub(super) struct Recorder {
    inner: Rc<dyn History>,
    pub kind: HistoryKind,
    pub trail: RefCell<Trail>,
    pub steps: Cell<u32>,
}

impl Recorder {
    /// The recorder of the caller's history. It stays for as long as that does, so that its entries
    /// outlive a layout. Call this after hydration, during which a history hides what it can do.
    pub fn current() -> Option<Rc<Self>> {
        let runtime = Runtime::current();
        let (scope, inner) = std::iter::successors(Some(runtime.current_scope_id()), |&scope| {
            runtime.parent_scope(scope)
        })
        .find_map(|scope| Some((scope, runtime.has_context::<Rc<dyn History>>(scope)?)))?;
        Some(runtime.has_context(scope).unwrap_or_else(|| {
            let kind = kind_of(&*inner);
            // No two histories share a key or a count, in case one replaces another in a page.
            let first = RECORDERS.fetch_add(1, Ordering::Relaxed).wrapping_mul(STEPS_APART);
            let recorder = Rc::new(Self {
                inner,
                kind,
                trail: RefCell::new(Trail::new(first.into())),
                steps: Cell::new(first),
            });
            if kind == HistoryKind::Memory {
                runtime.provide_context::<Rc<dyn History>>(scope, recorder.clone());
            }
            runtime.provide_context(scope, recorder)
        }))
    }

    fn step<T>(&self, take: impl FnOnce(&mut Trail) -> T) -> T {
        self.steps.set(self.steps.get().wrapping_add(1));
        take(&mut self.trail.borrow_mut())
    }
}

/// `History` has no way to ask this. Only liveview's needs help with clicks, and a browser's can't
/// see the ends of its list.
fn kind_of(history: &dyn History) -> HistoryKind {
    let is_browsers =
        cfg!(target_arch = "wasm32") && history.can_go_back() && history.can_go_forward();
    if history.current_prefix().is_some_and(|prefix| prefix.ends_with('#')) {
        HistoryKind::Hash
    } else if is_browsers || history.include_prevent_default() {
        HistoryKind::Path
    } else {
        HistoryKind::Memory
    }
}

impl History for Recorder {
    fn can_go_back(&self) -> bool {
        self.trail.borrow().can_go_back(self.inner.can_go_back())
    }

    fn can_go_forward(&self) -> bool {
        self.trail.borrow().can_go_forward(self.inner.can_go_forward())
    }

    fn go_back(&self) {
        if self.step(|trail| trail.back(self.inner.can_go_back())) {
            self.inner.go_back();
        }
    }

    fn go_forward(&self) {
        if self.step(|trail| trail.forward(self.inner.can_go_forward())) {
            self.inner.go_forward();
        }
    }

    fn push(&self, route: String) {
        if route != self.inner.current_route() {
            self.step(Trail::push_route);
        }
        self.inner.push(route);
    }

    fn replace(&self, route: String) {
        self.step(|_| ());
        self.inner.replace(route);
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

    fn updater(&self, callback: Arc<dyn Fn() + Send + Sync>) {
        self.inner.updater(callback);
    }
}
