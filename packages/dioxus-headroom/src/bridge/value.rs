use dioxus::core::SuperFrom;
use dioxus::prelude::*;

/// The type of a prop that takes a plain value, a `Signal`, a `Memo` or a `ReadSignal`.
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
