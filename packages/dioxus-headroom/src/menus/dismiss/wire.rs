use crate::bridge::{options, reported_numbers, widget, wire};
use headroom_core::crosses;

widget!(dismiss takes DismissOptions calls menu);

crosses! {
    /// How the reader dismissed something.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    #[non_exhaustive]
    pub enum DismissReason {
        /// A click or a tap outside it.
        OutsidePress,
        /// The Escape key. Of nested layers, only the last one opened hears it.
        Escape,
        /// Focus went into an iframe, whose presses the page can't see.
        Iframe,
        /// The page scrolled further than the distance.
        Scroll,
        /// The system's Back, on desktop or mobile. Of nested layers, only the last one opened hears it.
        Back,
    }
}

reported_numbers!(DismissReason);

options! {
    /// The options of [`use_dismiss`](crate::use_dismiss).
    pub struct DismissOptions {
        values {
            /// Stops listening. Set it while a mounted menu is closed.
            disabled: bool = false,
            /// A press outside dismisses the menu. Default on.
            outside_press: bool = true,
            /// Escape dismisses the menu. Default on.
            escape: bool = true,
            /// On desktop and mobile, the system's Back dismisses the menu. This needs a
            /// [`ScrollRestoration`](crate::ScrollRestoration). Default on.
            back: bool = true,
            /// A press in an iframe dismisses the menu. Default on.
            iframe: bool = true,
            /// Scrolling more than this many pixels dismisses the menu.
            scroll_distance: Option<f64> = None,
        }
        texts {
            /// A selector for the scroll container. By default the kit finds it.
            scroller,
            /// A selector for elements that also count as inside, such as the menu's button.
            ignore,
        }
        callbacks {
            /// The reader dismissed the menu.
            on_dismiss: DismissReason,
        }
    }
}

wire! {
    events {
        Dismissed { reason: DismissReason },
    }
}
