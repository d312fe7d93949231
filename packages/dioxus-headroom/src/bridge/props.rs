//! What every component's props have in common.

use dioxus::core::AttributeValue;
use dioxus::html::PlatformEventData;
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
    attributes.extend(onclick.map(|handler| listener("onclick", handler)));
    attributes.extend(onmounted.map(|handler| listener("onmounted", handler)));
    attributes
}

/// Dioxus 0.7 has a function for each event that does this, and 0.8 has none.
fn listener<Data>(name: &'static str, handler: EventHandler<Event<Data>>) -> Attribute
where
    Data: for<'a> From<&'a PlatformEventData> + 'static,
{
    let call = move |event: Event<PlatformEventData>| handler.call(event.map(|data| data.into()));
    Attribute::new(name, AttributeValue::listener(call), None, false)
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
