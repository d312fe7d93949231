//! An overview of the page.

use crate::Value;
use crate::adapter::page_module;
use crate::link::use_link;
use crate::message::Message;
use crate::stylesheet::stylesheet;
use crate::widget::use_widget;
use dioxus::prelude::*;

page_module!(minimap, "/page/generated/minimap.js", reading);

/// Some elements for a [`Minimap`] to draw, and their colour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MinimapLayer {
    selector: String,
    color: String,
}

impl MinimapLayer {
    /// Draws whatever `selector` matches in `color`, which is any CSS colour or variable.
    pub fn new(selector: impl Into<String>, color: impl Into<String>) -> Self {
        Self { selector: selector.into(), color: color.into() }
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
    let layers = props.layers.0.iter().map(|layer| (layer.selector.as_str(), layer.color.as_str()));
    let (mut selectors, mut colors): (Vec<_>, Vec<_>) = layers.unzip();
    if selectors.is_empty() {
        (selectors, colors) =
            (vec!["p,pre,table,figure,img", "h1,h2,h3"], vec!["#8886", "currentColor"]);
    }
    let link = use_link();
    let message =
        Message::element_options("Minimap").texts("selectors", &selectors).texts("colors", &colors);
    use_widget(link, &MODULE, message, |_| ());
    rsx! {
        div { "data-hr-map": "", "data-hr-minimap": link.key(), aria_hidden: "true", ..props.attributes,
            {stylesheet("", include_str!("../page/generated/minimap.css"))}
            canvas {}
            div { "data-viewport": "" }
        }
    }
}
