//! What the hooks' option builders have in common.

use dioxus::prelude::*;
use std::{cell::RefCell, rc::Rc};

/// Declares a builder with private fields, a default for each and a setter for each.
macro_rules! options {
    (
        $(#[$meta:meta])*
        pub struct $name:ident {
            $($(#[doc = $doc:literal])* $field:ident: $type:ty = $default:expr,)*
        }
        $(callbacks { $($(#[doc = $event_doc:literal])* $event:ident: $payload:ty,)* })?
    ) => {
        $(#[$meta])*
        #[derive(Clone)]
        #[must_use]
        pub struct $name {
            $(pub(crate) $field: $type,)*
            $($(pub(crate) $event: $crate::options::Listener<$payload>,)*)?
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default,)* $($($event: Default::default(),)*)? }
            }
        }

        impl $name {
            /// The defaults.
            pub fn new() -> Self {
                Self::default()
            }

            $(
                $(#[doc = $doc])*
                pub fn $field(mut self, $field: impl Into<$type>) -> Self {
                    self.$field = $field.into();
                    self
                }
            )*

            $($(
                $(#[doc = $event_doc])*
                pub fn $event(mut self, callback: impl FnMut($payload) + 'static) -> Self {
                    self.$event = $crate::options::Listener::new(callback);
                    self
                }
            )*)?
        }
    };
}
pub(crate) use options;

/// An optional callback. Unlike a `Callback`, one made in every render is freed by the next.
pub(crate) struct Listener<T>(Option<Rc<dyn Fn(T)>>);

impl<T: 'static> Listener<T> {
    pub fn new(callback: impl FnMut(T) + 'static) -> Self {
        let callback = RefCell::new(callback);
        Self(Some(Rc::new(move |value| callback.borrow_mut()(value))))
    }

    pub fn call(&self, value: T) {
        if let Some(callback) = &self.0 {
            callback(value);
        }
    }
}

impl<T: 'static> From<Option<EventHandler<T>>> for Listener<T> {
    fn from(handler: Option<EventHandler<T>>) -> Self {
        Self(handler.map(|handler| Rc::new(move |value| handler.call(value)) as _))
    }
}

impl<T> Default for Listener<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T> Clone for Listener<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
