use super::wire::{Values, Wire, use_wire};
use crate::bridge::AsyncHandler;
use dioxus::core::{Task, queue_effect};
use dioxus::prelude::*;
use std::cell::Cell;
use std::rc::Rc;

#[derive(Default)]
pub(super) struct Calls {
    /// The app's future, and the task that waits for it.
    tasks: Cell<Option<[Task; 2]>>,
    pub resets: Cell<u32>,
    /// Whether the app has asked about failure, and so shows it in its own way.
    pub is_failure_read: Cell<bool>,
    was_loading: Cell<bool>,
    ended: Cell<u32>,
}

impl Calls {
    /// Takes the app's `loading` at each render. Returns how often that has gone off.
    pub fn count_ended(&self, is_loading: bool) -> u32 {
        let has_ended = self.was_loading.replace(is_loading) && !is_loading;
        self.ended.update(|ended| ended.wrapping_add(has_ended.into()));
        self.ended.get()
    }
}

/// Reads and commands a [`LoadMore`](crate::LoadMore) or a [`use_load_more`](crate::use_load_more).
#[derive(Clone, Copy, PartialEq)]
pub struct LoadMoreHandle {
    pub(super) wire: Wire,
    calls: CopyValue<Rc<Calls>>,
}

impl LoadMoreHandle {
    /// Whether a call is under way, or `loading` is on.
    pub fn is_loading(self) -> bool {
        self.wire.loading()
    }

    /// Whether the last call ended with an error, or `failed` is on.
    pub fn has_failed(self) -> bool {
        self.calls().is_failure_read.set(true);
        self.wire.failed()
    }

    /// Calls the handler at once, unless the list is loading or disabled.
    pub fn retry(self) {
        self.wire.retry();
    }

    /// Starts a new list. It drops a request that is under way, and forgets a failure.
    pub fn reset(self) {
        self.stop(Values { loading: self.calls().was_loading.get(), failed: false });
        self.calls().resets.update(|resets| resets.wrapping_add(1));
        self.wire.link.revise();
    }

    /// Spread these onto the element at the end of the list.
    pub fn attributes(self) -> Vec<Attribute> {
        self.wire.link.attributes("data-hr-load_more")
    }

    pub(super) fn calls(self) -> Rc<Calls> {
        self.calls.try_peek().map(|calls| calls.clone()).unwrap_or_default()
    }

    pub(super) fn start(self, call: f64, on_load: &AsyncHandler) {
        self.stop(Values { loading: true, failed: false });
        let is_deferred = on_load.is_deferred();
        let (work, ending) = on_load.start();
        let waiting = spawn(async move {
            let error = ending.await;
            self.wire.store(Values { loading: is_deferred, failed: error.is_some() });
            // An effect runs once what was added is in the page.
            queue_effect(move || self.wire.finish(call, error));
        });
        self.calls().tasks.set(Some([waiting, work]));
    }

    /// Drops any future that is under way.
    pub(super) fn stop(self, values: Values) {
        self.calls().tasks.take().into_iter().flatten().for_each(Task::cancel);
        self.wire.store(values);
    }
}

/// Makes a handle to pass to a [`LoadMore`](crate::LoadMore), so that its parent can read it.
///
/// ```
/// # use dioxus::prelude::*;
/// # use dioxus_headroom::*;
/// # fn App() -> Element {
/// let more = use_load_more_handle();
/// rsx! {
///     LoadMore { handle: more, on_load: move |()| async move {},
///         if more.has_failed() { button { onclick: move |_| more.retry(), "Try again" } }
///     }
/// }
/// # }
/// ```
pub fn use_load_more_handle() -> LoadMoreHandle {
    LoadMoreHandle { wire: use_wire(), calls: use_hook(|| CopyValue::new(Rc::default())) }
}
