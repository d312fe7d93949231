//! What every component's props have in common.

use dioxus::html::events;
use dioxus::prelude::*;

/// The type of a text prop. It takes anything that can be displayed, or an `Option` of that.
// `derive(Props)` gives a prop that is spelt `String` a setter that can't take an `Option`.
pub(crate) type Text = String;

/// A text prop with a default, which `None` and the empty text both mean.
pub(crate) fn or(text: Text, default: &str) -> String {
    if text.is_empty() { default.into() } else { text }
}

/// A listener is added only for a handler that was given, since each event costs a webview a message.
pub(crate) fn with_events(
    mut attributes: Vec<Attribute>,
    onclick: Option<EventHandler<MouseEvent>>,
    onmounted: Option<EventHandler<MountedEvent>>,
) -> Vec<Attribute> {
    if let Some(handler) = onclick {
        attributes.push(events::onclick(handler));
    }
    if let Some(handler) = onmounted {
        attributes.push(events::onmounted(handler));
    }
    attributes
}

/// `derive(Props)` converts each prop by `dioxus_core::SuperInto`. No other crate may teach that trait
/// to make a `String` of whatever can be displayed, so a file with props imports this in its place.
pub mod dioxus_core {
    use crate::{AsyncHandler, Value};
    use dioxus::core::SuperInto as Usual;
    pub use dioxus::core::*;
    use std::fmt::Display;

    pub trait SuperInto<Prop, Marker> {
        fn super_into(self) -> Prop;
    }

    pub struct FromText;
    pub struct FromOptionalText;

    impl<T: Display> SuperInto<String, FromText> for T {
        fn super_into(self) -> String {
            self.to_string()
        }
    }

    impl<T: Display> SuperInto<String, FromOptionalText> for Option<T> {
        fn super_into(self) -> String {
            self.map(|text| text.to_string()).unwrap_or_default()
        }
    }

    macro_rules! as_usual {
        ($($prop:ty $(where $inner:ident)?),*) => {$(
            impl<T: Usual<$prop, Marker>, Marker $(, $inner)?> SuperInto<$prop, Marker> for T {
                fn super_into(self) -> $prop {
                    Usual::super_into(self)
                }
            }
        )*};
    }

    as_usual!(Value<V> where V, Option<V> where V, AsyncHandler);
}
