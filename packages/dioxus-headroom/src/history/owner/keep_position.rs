//! The type of the prop `keep_position`.

use crate::bridge::dioxus_core::SuperInto;
use dioxus::core::Callback;
use send_wrapper::SendWrapper;
use std::cell::RefCell;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

/// The route before a step, and the route after it.
type Step = (String, String);
type Closure = RefCell<Box<dyn FnMut(Step) -> bool>>;

/// Says whether a step keeps the position. A closure, a `Callback` or an `Option` of one converts to it.
// The props were released as `Send`, `Sync` and unwind safe, which a `Callback` is not. A virtual DOM stays on one thread.
#[derive(Clone, Default)]
pub struct KeepPosition(Option<Arc<AssertUnwindSafe<SendWrapper<Closure>>>>);

impl KeepPosition {
    pub(crate) fn is_given(&self) -> bool {
        self.0.is_some()
    }

    pub(crate) fn ask(&self, step: Step) -> bool {
        self.0.as_ref().is_some_and(|closure| closure.borrow_mut()(step))
    }
}

impl PartialEq for KeepPosition {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Arc::as_ptr) == other.0.as_ref().map(Arc::as_ptr)
    }
}

pub struct FromClosure;

impl<C: FnMut(Step) -> bool + 'static> SuperInto<KeepPosition, FromClosure> for C {
    fn super_into(self) -> KeepPosition {
        let closure: Closure = RefCell::new(Box::new(self));
        KeepPosition(Some(Arc::new(AssertUnwindSafe(SendWrapper::new(closure)))))
    }
}

impl SuperInto<KeepPosition, ()> for Callback<Step, bool> {
    fn super_into(self) -> KeepPosition {
        (move |step: Step| self.call(step)).super_into()
    }
}

impl SuperInto<KeepPosition, ()> for Option<Callback<Step, bool>> {
    fn super_into(self) -> KeepPosition {
        self.map(SuperInto::super_into).unwrap_or_default()
    }
}

impl SuperInto<KeepPosition, ()> for KeepPosition {
    fn super_into(self) -> KeepPosition {
        self
    }
}
