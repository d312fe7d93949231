use super::wire::{Layer, Options, use_widget, use_wire};
use crate::bridge::{Role, Value, stylesheet};
use dioxus::prelude::*;

/// Some elements for a [`Minimap`] to draw, and their colour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MinimapLayer(Layer);

impl MinimapLayer {
    /// Draws whatever `selector` matches in `color`, which is any CSS colour or variable.
    pub fn new(selector: impl Into<String>, color: impl Into<String>) -> Self {
        Self(Layer { selector: selector.into(), color: color.into() })
    }
}

/// The props of [`Minimap`].
#[derive(Props, Clone, PartialEq)]
#[non_exhaustive]
pub struct MinimapProps {
    /// What to draw, from back to front. Default: blocks of text in grey, and headings in the text
    /// colour.
    #[props(default, into)]
    pub layers: Value<Vec<MinimapLayer>>,

    /// Attributes for the map.
    #[props(extends = GlobalAttributes)]
    pub attributes: Vec<Attribute>,
}

/// A small picture of the page with the viewport marked. A click or a drag scrolls.
///
/// It is drawn when the layout changes, never for a scroll. Like a scrollbar, it is hidden from
/// assistive technology. On the server it is blank.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{Minimap, MinimapLayer, Sticky};
///
/// fn Overview() -> Element {
///     let layers = [MinimapLayer::new("main p", "#8886"), MinimapLayer::new("mark", "gold")];
///     rsx! { Sticky { Minimap { layers, height: "50vh" } } }
/// }
/// ```
///
/// # Styling
///
/// It is 80 by 320 pixels until you size it. `[data-viewport]` inside it marks the viewport.
#[component]
pub fn Minimap(props: MinimapProps) -> Element {
    let mut layers = props.layers.0;
    if layers.is_empty() {
        layers.push(MinimapLayer::new("p,pre,table,figure,img", "#8886"));
        layers.push(MinimapLayer::new("h1,h2,h3", "currentColor"));
    }
    let wire = use_wire();
    let options = Options { layers: layers.into_iter().map(|layer| layer.0).collect() };
    use_widget(wire, Role::with_element("Minimap"), options, |_, _| ());
    rsx! {
        div { "data-hr-minimap": wire.link.key_or_zero(), aria_hidden: "true", ..props.attributes,
            {stylesheet("", include_str!("../generated/minimap.css"))}
            canvas {}
            div { "data-viewport": "" }
        }
    }
}
