use dioxus::core::SuperFrom;
use dioxus::prelude::*;

/// The type of a prop that takes a plain value, a signal, a memo, a store or a reference to a
/// global signal. The hooks' options take the same.
///
/// A signal is read where the prop is written, so that component re-renders when it changes.
///
/// ```
/// # use dioxus::prelude::*;
/// # use dioxus_headroom::Headroom;
/// # fn App() -> Element {
/// let editing = use_signal(|| false);
/// let tolerance = use_memo(|| 12.0);
/// rsx! { Headroom { offset: 100, tolerance, always_pinned: editing } }
/// # }
/// ```
// `ReadSignal` props would add a copy of the signal machinery to the download for each type.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Value<T>(pub(crate) T);

impl<T> Value<T> {
    /// Wraps a plain value, as for a default of your own.
    ///
    /// A component that wraps one of the kit's can take a `Value`, read it and pass it on.
    ///
    /// ```
    /// # use dioxus::prelude::*;
    /// use dioxus_headroom::{Headroom, Value};
    ///
    /// #[component]
    /// fn SiteBar(#[props(default = Value::new(false), into)] editing: Value<bool>) -> Element {
    ///     rsx! { Headroom { always_pinned: editing, if *editing.get() { "Editing" } } }
    /// }
    /// ```
    pub const fn new(value: T) -> Self {
        Self(value)
    }

    /// The value.
    pub const fn get(&self) -> &T {
        &self.0
    }

    /// The value, by ownership.
    pub fn into_inner(self) -> T {
        self.0
    }
}

pub struct FromPlain;
pub struct FromSignal;

impl<T, V: Into<T>> SuperFrom<V, FromPlain> for Value<T> {
    fn super_from(value: V) -> Self {
        Self(value.into())
    }
}

macro_rules! from_signals {
    ($($signal:ident),*) => {$(
        impl<T, V: Into<T> + Clone + PartialEq + 'static> SuperFrom<$signal<V>, FromSignal> for Value<T> {
            fn super_from(signal: $signal<V>) -> Self {
                Self(signal.cloned().into())
            }
        }
    )*};
}

from_signals!(Signal, Memo, ReadSignal);

from_signals!(WriteSignal);

impl<T, V: Into<T> + Clone + 'static, L> SuperFrom<Store<V, L>, FromSignal> for Value<T>
where
    Store<V, L>: Readable<Target = V>,
{
    fn super_from(store: Store<V, L>) -> Self {
        Self(store.cloned().into())
    }
}

impl<T, V: Into<T> + Clone + 'static, S> SuperFrom<&Global<S, V>, FromSignal> for Value<T>
where
    Global<S, V>: Readable<Target = V>,
{
    fn super_from(global: &Global<S, V>) -> Self {
        Self(global.cloned().into())
    }
}
