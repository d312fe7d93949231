//! Declares a hook's options once, for its builder, its component's props and the page script.

use dioxus::prelude::*;
use std::{cell::RefCell, rc::Rc};

/// Declares a builder with private fields, a setter for each, and its JSON. Every part is optional.
///
/// - A row of `values` or `hook_only` has a default. If a user's value fails the check after `=>`,
///   or else [`Data::is_valid`](super::Data::is_valid), the page gets the default and warns.
/// - A row of `texts` is empty, unless it has a default.
///
/// With `for NAME`, it also declares the macro `NAME!`. That takes what `props!` does,
/// and gives the struct a prop for each row but the `hook_only` ones, and an `options` method.
macro_rules! options {
    (@text) => { String::new() };
    (@text $default:expr) => { String::from($default) };
    (
        $(#[$meta:meta])*
        pub struct $name:ident for $props:ident { $($rows:tt)* }
    ) => {
        $crate::bridge::options! { $(#[$meta])* pub struct $name { $($rows)* } }

        macro_rules! $props {
            ($item:tt) => {
                $crate::bridge::options! { @props $name $item $($rows)* }
            };
        }
        pub(super) use $props;
    };
    (
        $(#[$meta:meta])*
        pub struct $name:ident {
            $(values { $($(#[doc = $doc:literal])* $value:ident: $type:ty = $default:expr $(=> $check:path)?,)* })?
            $(texts { $($(#[doc = $text_doc:literal])* $text:ident $(= $text_default:expr)?,)* })?
            $(hook_only { $($(#[doc = $own_doc:literal])* $own:ident: $own_type:ty = $own_default:expr,)* })?
            $(callbacks { $($(#[doc = $event_doc:literal])* $event:ident: $payload:ty,)* })?
        }
    ) => {
        $crate::bridge::options! {
            @builder $(#[$meta])* $name {
                $($($(#[doc = $doc])* $value: $type = $default $(=> $check)?,)*)?
                $($($(#[doc = $text_doc])* $text: String = $crate::bridge::options!(@text $($text_default)?),)*)?
                $($($(#[doc = $own_doc])* $own: $own_type = $own_default,)*)?
            } {
                $($($(#[doc = $event_doc])* $event: $payload,)*)?
            }
        }
    };
    (
        @builder $(#[$meta:meta])* $name:ident
        { $($(#[doc = $doc:literal])* $field:ident: $type:ty = $default:expr $(=> $check:path)?,)* }
        { $($(#[doc = $event_doc:literal])* $event:ident: $payload:ty,)* }
    ) => {
        $(#[$meta])*
        #[derive(Clone)]
        #[must_use]
        pub struct $name {
            $(pub(crate) $field: $type,)*
            $(pub(crate) $event: $crate::bridge::Listener<$payload>,)*
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default,)* $($event: Default::default(),)* }
            }
        }

        impl $name {
            /// The defaults.
            pub fn new() -> Self {
                Self::default()
            }

            $(
                $(#[doc = $doc])*
                pub fn $field<Marker>(mut self, $field: impl dioxus::core::SuperInto<$crate::Value<$type>, Marker>) -> Self {
                    self.$field = $field.super_into().0;
                    self
                }
            )*

            $(
                $(#[doc = $event_doc])*
                pub fn $event(mut self, callback: impl FnMut($payload) + 'static) -> Self {
                    self.$event = $crate::bridge::Listener::new(callback);
                    self
                }
            )*
        }

        #[cfg(test)]
        $crate::bridge::impl_fields!($name { $(pub $field: $type,)* $(pub $event: (),)* });

        impl $crate::bridge::Record for $name {
            fn write_fields(&self, json: &mut $crate::bridge::Json) {
                $($crate::bridge::record!(@write json, $field, &self.$field, $default $(, $check)?);)*
            }
        }
    };
    (
        @props $options:ident { $(#[$($meta:tt)*])* pub struct $name:ident { $($own_props:tt)* } }
        $(values { $($(#[doc = $doc:literal])* $value:ident: $type:ty = $default:expr $(=> $check:path)?,)* })?
        $(texts { $($(#[doc = $text_doc:literal])* $text:ident $(= $text_default:expr)?,)* })?
        $(hook_only { $($(#[doc = $own_doc:literal])* $own:ident: $own_type:ty = $own_default:expr,)* })?
        $(callbacks { $($(#[doc = $event_doc:literal])* $event:ident: $payload:ty,)* })?
    ) => {
        $crate::bridge::props!({
            $(#[$($meta)*])*
            pub struct $name {
                $($($(#[doc = $doc])* #[props(default = Value($default), into)] pub $value: Value<$type>,)*)?
                $($($(#[doc = $text_doc])* #[props(default = $crate::bridge::options!(@text $($text_default)?), into)] pub $text: $crate::bridge::Text,)*)?
                $($($(#[doc = $event_doc])* pub $event: Option<EventHandler<$payload>>,)*)?
                $($own_props)*
            }
        });

        impl $name {
            #[allow(dead_code, reason = "not every component has values")]
            fn has_callback(&self) -> bool {
                false $($(|| self.$event.is_some())*)?
            }

            // Inlined, it makes the download larger.
            #[inline(never)]
            fn options(&self) -> $options {
                $options {
                    $($($value: Clone::clone(&self.$value.0),)*)?
                    $($($text: self.$text.clone(),)*)?
                    $($($own: $own_default,)*)?
                    $($($event: self.$event.into(),)*)?
                }
            }
        }
    };
}
pub(crate) use options;

/// An optional callback.
#[derive(Default)]
pub(crate) enum Listener<T> {
    #[default]
    None,
    Prop(EventHandler<T>),
    /// Unlike a `Callback`, one that is made in every render is freed by the next.
    Closure(Rc<RefCell<dyn FnMut(T)>>),
}

impl<T: 'static> Listener<T> {
    pub fn new(callback: impl FnMut(T) + 'static) -> Self {
        Self::Closure(Rc::new(RefCell::new(callback)))
    }

    pub fn call(&self, value: T) {
        match self {
            Self::None => {}
            Self::Prop(handler) => handler.call(value),
            Self::Closure(callback) => callback.borrow_mut()(value),
        }
    }
}

impl<T> From<Option<EventHandler<T>>> for Listener<T> {
    fn from(handler: Option<EventHandler<T>>) -> Self {
        handler.map_or(Self::None, Self::Prop)
    }
}

impl<T> Clone for Listener<T> {
    fn clone(&self) -> Self {
        match self {
            Self::None => Self::None,
            Self::Prop(handler) => Self::Prop(*handler),
            Self::Closure(callback) => Self::Closure(callback.clone()),
        }
    }
}
