use crate::bridge::{Data, Json};
use dioxus::prelude::*;

/// What the app says of its request, if anything. It comes from a `bool` or a `Resource`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Loading(Option<bool>);

impl Loading {
    pub(super) const UNTOLD: Self = Self(None);

    pub(super) fn is_on(self) -> bool {
        self.0 == Some(true)
    }
}

#[cfg(test)]
impl crate::bridge::Shown for Loading {
    fn shown(&self) -> String {
        self.0.shown()
    }
}

impl From<bool> for Loading {
    fn from(is_loading: bool) -> Self {
        Self(Some(is_loading))
    }
}

impl<T> From<Resource<T>> for Loading {
    fn from(resource: Resource<T>) -> Self {
        // `pending` only peeks, so the caller would not render again when the request ends.
        let state = resource.state().cloned();
        matches!(state, UseResourceState::Pending | UseResourceState::Paused).into()
    }
}

/// TypeScript: `boolean | null`
impl Data for Loading {
    fn write(&self, json: &mut Json) {
        self.0.write(json);
    }
}
