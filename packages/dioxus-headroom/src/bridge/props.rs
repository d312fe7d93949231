//! What every component's props have in common.

use super::Text;
use dioxus::core::AttributeValue;
use dioxus::html::PlatformEventData;
use dioxus::prelude::*;

/// Declares a component's props. With `#[renders_element]`, they also get the events and attributes
/// of that element, which [`root_attributes!`] puts on it.
///
/// The file must also import `bridge::dioxus_core`, for the reason in `text_props.rs`.
macro_rules! props {
    ({ $(#[doc = $doc:literal])* #[renders_element] pub struct $name:ident { $($own:tt)* } }) => {
        $crate::bridge::props!({
            $(#[doc = $doc])*
            pub struct $name {
                $($own)*

                /// Its element, or something in it, was clicked.
                pub onclick: Option<EventHandler<MouseEvent>>,

                /// Its element was mounted.
                pub onmounted: Option<EventHandler<MountedEvent>>,

                /// Attributes for its element.
                #[props(extends = GlobalAttributes)]
                pub attributes: Vec<Attribute>,
            }
        });
    };
    ({ $(#[doc = $doc:literal])* pub struct $name:ident { $($fields:tt)* } }) => {
        // Without that import the props would compile, but their texts would take no `Option`.
        const _: dioxus_core::FromOptionalText = $crate::bridge::dioxus_core::FromOptionalText;

        $(#[doc = $doc])*
        #[derive(Props, Clone, PartialEq)]
        #[non_exhaustive]
        pub struct $name { $($fields)* }

        #[cfg(test)]
        $crate::bridge::impl_fields!($name { $($fields)* });
    };
}
pub(crate) use props;

/// The attributes and listeners that these props give to the component's element.
macro_rules! root_attributes {
    ($props:ident) => {
        $crate::bridge::with_events($props.attributes, $props.onclick, $props.onmounted)
    };
}
pub(crate) use root_attributes;

/// The text of a prop, or its default if the app gave `None` or an empty text.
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

/// Written out so that it compiles against Dioxus 0.8, which drops the function for each event.
fn listener<Data>(name: &'static str, handler: EventHandler<Event<Data>>) -> Attribute
where
    Data: for<'a> From<&'a PlatformEventData> + 'static,
{
    let call = move |event: Event<PlatformEventData>| handler.call(event.map(|data| data.into()));
    Attribute::new(name, AttributeValue::listener(call), None, false)
}
