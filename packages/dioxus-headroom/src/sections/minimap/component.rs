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

    /// The layers that a minimap draws when the app gives it these.
    pub(crate) fn or_default(layers: Vec<Self>) -> Vec<Self> {
        if !layers.is_empty() {
            return layers;
        }
        vec![Self::new("p,pre,table,figure,img", "#8886"), Self::new("h1,h2,h3", "currentColor")]
    }
}

#[cfg(test)]
impl crate::bridge::Shown for MinimapLayer {
    fn shown(&self) -> String {
        format!("{} in {}", self.0.selector, self.0.color)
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

        /// A selector for the scroll container. By default the kit finds it.
        #[props(default, into)]
        pub scroller: Text,
    }
});

/// A small picture of the page with the viewport marked. A click or a drag on it scrolls the page.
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
/// # If it goes wrong
///
/// If the picture is blank, give `layers` selectors that match your content.
///
/// # Styling
///
/// It is 80 by 320 pixels until you size it. `[data-viewport]` marks the viewport.
///
/// # Keyboard
///
/// Like a scrollbar, it takes no focus and is hidden from assistive technology.
///
/// # On the server
///
/// The picture is blank.
#[component]
pub fn Minimap(props: MinimapProps) -> Element {
    let layers = MinimapLayer::or_default(props.layers.0);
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
