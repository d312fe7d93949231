use super::wire::{Layer, Options, use_widget, use_wire};
use crate::bridge::{Role, Text, Value, dioxus_core, props, root_attributes};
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

props!({
    /// The props of [`Minimap`].
    #[renders_element]
    pub struct MinimapProps {
        /// What to draw, from back to front. Default: blocks of text in grey, and headings in the text
        /// colour.
        #[props(default, into)]
        pub layers: Value<Vec<MinimapLayer>>,

        /// A selector for the element that scrolls. By default it is found.
        #[props(default, into)]
        pub scroller: Text,
    }
});

/// A small picture of the page with the viewport marked. A click or a drag on it scrolls the page.
///
/// It is redrawn when the layout changes, and never for a scroll.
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
///
/// # Keyboard
///
/// Like a scrollbar, it takes no focus and is hidden from assistive technology.
///
/// # On the server
///
/// It is blank.
#[component]
pub fn Minimap(props: MinimapProps) -> Element {
    let mut layers = props.layers.0;
    if layers.is_empty() {
        layers.push(MinimapLayer::new("p,pre,table,figure,img", "#8886"));
        layers.push(MinimapLayer::new("h1,h2,h3", "currentColor"));
    }
    let wire = use_wire();
    let options = Options {
        scroller: props.scroller,
        layers: layers.into_iter().map(|layer| layer.0).collect(),
    };
    use_widget(wire, Role::with_element("Minimap"), options, |_, _| ());
    rsx! {
        div { "data-hr-minimap": wire.link.key_or_zero(), aria_hidden: "true", ..root_attributes!(props),
            {wire.link.stylesheet(include_str!("../../generated/minimap.css"))}
            canvas {}
            div { "data-viewport": "" }
        }
    }
}
