//! Finds out where the app keeps its route. If that is in memory, it gives each entry a key, as the
//! page does for the browser's.

use super::wire::HistoryKind;
use crate::bridge::{ObservedHistory, StepListener, Subscribers, subscribe, wake};
use dioxus::core::{Runtime, provide_root_context, try_consume_context};
use dioxus::history::History;
use headroom_core::flat::MemoryEntries;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// One history may replace another in a page, so each counts its keys from far apart.
const COUNTS_APART: u32 = 1 << 20;

/// How many histories the app has had, in its root scope.
#[derive(Clone)]
struct Histories(u32);

pub(super) struct Recorder {
    pub kind: HistoryKind,
    pub entries: RefCell<MemoryEntries>,
    /// The ticket of the page's last step. Until that comes back, the page knows more than a render says.
    heard: Cell<f64>,
    awaiting_page: Subscribers,
    /// The last route that a `ScrollRestoration` saw, and whether the step to it keeps the position.
    last_route: RefCell<Option<(String, bool)>>,
}

impl Recorder {
    /// The recorder of the caller's history. It stays for as long as that does, so that its entries
    /// outlive a layout. Call this after hydration, during which a history hides what it can do.
    pub fn current() -> Option<Rc<Self>> {
        let (runtime, history) = (Runtime::current(), ObservedHistory::nearest()?);
        Some(runtime.has_context(history.scope).unwrap_or_else(|| {
            let Histories(count) = try_consume_context().unwrap_or(Histories(0));
            provide_root_context(Histories(count.wrapping_add(1)));
            let first = count.wrapping_mul(COUNTS_APART);
            let recorder = Rc::new(Self {
                kind: kind_of(&*history),
                entries: RefCell::new(MemoryEntries::new(first.into())),
                heard: Cell::default(),
                awaiting_page: Subscribers::default(),
                last_route: RefCell::default(),
            });
            if recorder.kind == HistoryKind::Memory {
                _ = history.listener.set(recorder.clone());
            }
            runtime.provide_context(history.scope, recorder)
        }))
    }

    /// Whether the step to `route` keeps the position. `ask` is called once for each step.
    pub fn keeps_position(&self, route: &str, ask: impl FnOnce((String, String)) -> bool) -> bool {
        let keeps = match self.last_route.take() {
            Some((last, keeps)) if last == route => keeps,
            Some((last, _)) => ask((last, route.into())),
            None => false,
        };
        self.last_route.replace(Some((route.into(), keeps)));
        keeps
    }

    /// The ticket of the page's last step. The caller re-runs when that changes.
    pub fn heard(&self) -> f64 {
        subscribe(&self.awaiting_page);
        self.heard.get()
    }

    pub fn hear(&self, ticket: f64) {
        self.heard.set(ticket);
        wake(&self.awaiting_page);
    }
}

/// `History` has no way to ask this, so it is told from how each of Dioxus 0.7's behaves. The
/// browser's always says that it can go both ways, and only liveview's has links prevent their default.
/// <https://docs.rs/crate/dioxus-history/0.7.10/source/src/lib.rs>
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

impl StepListener for Recorder {
    fn can_go_back(&self, can: bool) -> bool {
        self.entries.borrow().can_go_back(can)
    }

    fn can_go_forward(&self, can: bool) -> bool {
        self.entries.borrow().can_go_forward(can)
    }

    fn go_back(&self, can: bool) -> bool {
        self.entries.borrow_mut().back(can)
    }

    fn go_forward(&self, can: bool) -> bool {
        self.entries.borrow_mut().forward(can)
    }

    fn push(&self) {
        self.entries.borrow_mut().push_route();
    }

    fn replace(&self) -> bool {
        self.entries.borrow_mut().replace_route()
    }
}
