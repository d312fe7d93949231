use super::{Boundary, StickyClasses, StickyMeasurements, StickyOffset};
use crate::adapter::page_module;
use crate::link::{Link, use_link};
use crate::message::Message;
use crate::options::options;
use crate::widget::{News, use_widget};
use dioxus::html::geometry::euclid::rect;
use dioxus::prelude::*;
use headroom_core::{Edge, StickyState};

page_module!(sticky, "/page/generated/sticky.js", sticky);

options! {
    /// The options of [`use_sticky`]. [`StickyProps`](crate::StickyProps) describes each in full.
    pub struct StickyOptions {
        /// The edge that the box sticks to. Default top.
        edge: Edge = Edge::Top,
        /// The gap to keep at the top. Default: the bars there.
        top_offset: StickyOffset = StickyOffset::Bars,
        /// The gap to keep at the bottom. Default: the bars there.
        bottom_offset: StickyOffset = StickyOffset::Bars,
        /// Where the box's bottom must stop. Default: its parent's end.
        boundary: Boundary = Boundary::Parent,
        /// Leaves the box in its own place.
        disabled: bool = false,
        /// A media query outside which the box is disabled.
        media: String = String::new(),
        /// Keeps the state and positioning as they are.
        frozen: bool = false,
        /// The box's `z-index`.
        z_index: Option<i32> = None,
        /// Class names for the states.
        classes: StickyClasses = StickyClasses::new(),
        /// Reports the state, and leaves positioning to your CSS.
        observe_only: bool = false,
    }
    callbacks {
        /// The state changed.
        on_change: StickyState,
    }
}

/// Reads a sticky box. Children of a [`Sticky`](crate::Sticky) get it from context.
#[derive(Clone, Copy, PartialEq)]
pub struct StickyHandle(pub(super) Link);

impl StickyHandle {
    /// What the box is doing. This is a signal.
    pub fn state(self) -> StickyState {
        state_from(self.0.get(0))
    }

    /// Whether the box is held at either edge. This is a signal.
    pub fn is_stuck(self) -> bool {
        self.state().is_stuck()
    }

    /// Where the box and its parent are. This is a signal that changes with each scroll and resize,
    /// and the page sends it only while a component, memo or effect reads it.
    pub fn measurements(self) -> StickyMeasurements {
        let [top, left, width, height, outer_top, outer_left, outer_width, outer_height, position] =
            std::array::from_fn(|index| self.0.watch(index + 1));
        let container = rect(outer_left, outer_top, outer_width, outer_height);
        StickyMeasurements { rect: rect(left, top, width, height), container, position }
    }

    /// Spread these onto your own element to make it the box of a [`use_sticky`].
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.attributes("data-hr-sticky")
    }
}

fn state_from(value: f64) -> StickyState {
    use StickyState::*;
    [Resting, StuckTop, StuckBottom, Travelling, Ended]
        .get(value as usize)
        .copied()
        .unwrap_or_default()
}

/// Makes your own element a [`Sticky`](crate::Sticky). On the server it stays in flow, and rests.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{StickyOptions, use_sticky};
///
/// fn Toolbar() -> Element {
///     let sticky = use_sticky(StickyOptions::new().top_offset(8));
///     rsx! {
///         menu { class: if sticky.is_stuck() { "raised" }, ..sticky.attributes(), "Tools" }
///     }
/// }
/// ```
pub fn use_sticky(options: StickyOptions) -> StickyHandle {
    use_named_sticky("use_sticky", options)
}

pub(super) fn use_named_sticky(name: &str, options: StickyOptions) -> StickyHandle {
    let link = use_link();
    let StickyClasses { resting, stuck, travelling, ended } = &options.classes;
    let mut message = Message::element_options(name)
        .edge(options.edge)
        .flag("disabled", options.disabled)
        .flag("frozen", options.frozen)
        .flag("observeOnly", options.observe_only)
        .text("media", &options.media)
        .texts("classes", &[resting, stuck, stuck, travelling, ended]);
    for (offset, prop, pixels_key, selector_key) in [
        (&options.top_offset, "top_offset", "topPixels", "topSelector"),
        (&options.bottom_offset, "bottom_offset", "bottomPixels", "bottomSelector"),
    ] {
        message = match offset {
            StickyOffset::Bars => message,
            StickyOffset::Pixels(pixels) => message.optional_length(pixels_key, prop, *pixels),
            StickyOffset::HeightOf(selector) => message.text(selector_key, selector),
        };
    }
    message = match &options.boundary {
        Boundary::Parent => message,
        Boundary::Pixels(pixels) => message.optional_length("boundaryPixels", "boundary", *pixels),
        Boundary::BottomOf(selector) => message.text("boundarySelector", selector),
    };
    if let Some(z_index) = options.z_index {
        message = message.number("zIndex", z_index.into());
    }
    use_widget(link, &MODULE, message, move |news| match news {
        News::Values { before, after } if before[0] != after[0] => {
            options.on_change.call(state_from(after[0]))
        }
        _ => {}
    });
    StickyHandle(link)
}
