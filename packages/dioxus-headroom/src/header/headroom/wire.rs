use super::{HeadroomClasses, HeadroomStatus};
use crate::bridge::{options, record, widget, wire};
use headroom_core::{BarMode, BarOptions, BarState, Direction, Edge, UpDown};

widget!(headroom takes Options calls bar);

options! {
    /// The options of [`use_headroom`](crate::use_headroom).
    pub struct HeadroomOptions for headroom_props {
        values {
            /// The edge that the bar is on. Default top. Put a bottom bar after the content.
            edge: Edge = Edge::Top,
            /// The bar stays until the reader has scrolled past this position. Give pixels or an [`UpDown`] pair.
            /// Default 0.
            offset: UpDown = BarOptions::default().offset,
            /// The bar reacts once the reader has scrolled this far in one direction. Give pixels or an [`UpDown`]
            /// pair. Default 5.
            tolerance: UpDown = BarOptions::default().tolerance,
            /// Scrolling slower than this, in pixels a second, changes nothing. Default 0.
            min_speed: f64 = 0.0,
            /// `Slide` hides the bar in one move. `Follow` moves it with the scroll, and `FollowAndSettle` also
            /// finishes the move when scrolling ends.
            mode: BarMode = BarMode::Slide,
            /// The pixels of travel over which [`progress`](crate::HeadroomHandle::progress) falls from 1
            /// to 0. Default 100.
            progress_distance: f64 = BarOptions::default().progress_distance,
            /// Shows the bar at the end of the page. By default only a bottom bar does.
            reveal_at_end: Option<bool> = None,
            /// Shows the bar while the mouse is within this many pixels of its edge. Default 0.
            reveal_near_edge: f64 = 0.0,
            /// Never hides the bar.
            always_pinned: bool = false,
            /// Leaves the bar in the page's flow, like any other element.
            disabled: bool = false,
            /// Sets `--headroom-visible-top` or `--headroom-visible-bottom` on the scroll container. Each change
            /// restyles the whole container.
            share_height: bool = false,
            /// Class names for the states, or a preset.
            classes: HeadroomClasses = HeadroomClasses::new(),
        }
        texts {
            /// The bar is disabled unless this media query matches.
            media,
            /// A selector for the scroll container. By default the kit finds it.
            scroller,
        }
        callbacks {
            /// The state, the direction or a flag changed.
            on_change: HeadroomStatus,
            /// The bar was shown over the content.
            on_pin: (),
            /// The bar was hidden.
            on_unpin: (),
            /// The bar is back in its own place.
            on_rest: (),
            /// The reader came back within `offset`.
            on_top: (),
            /// The reader went past `offset`.
            on_leave_top: (),
            /// The reader reached the end of the page.
            on_end: (),
            /// The reader left the end of the page.
            on_leave_end: (),
        }
    }
}

record! {
    pub(super) struct Options {
        ..shared: HeadroomOptions,
        motion: bool,
    }
}

wire! {
    values {
        state: BarState,
        direction: Option<Direction>,
        past_top: bool,
        at_end: bool,
        held: bool,
        collapsed: bool,
    }
    per_frame {
        /// `1 - progress`, since every value is 0 until the page reports.
        spent: f64,
        visible_height: f64,
    }
    switches {
        Held,
        Frozen,
    }
    commands {
        fn pin();
        fn unpin();
        /// The route changed, so the page is about to move.
        fn arrive();
    }
}
