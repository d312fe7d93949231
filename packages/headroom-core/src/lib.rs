//! The decisions behind scroll-aware navigation, with no DOM, clock or allocator: numbers in,
//! state out. Lengths are in pixels and times in milliseconds.
//!
//! ```
//! use headroom_core::{Bar, BarLayout, BarState, Viewport};
//!
//! let mut bar = Bar::default();
//! bar.layout(0.0, BarLayout::new(Viewport::new(800.0, 3000.0), 60.0));
//!
//! bar.scroll(500.0, 0.0);
//! assert_eq!(bar.state(), BarState::Unpinned);
//! bar.scroll(480.0, 16.0);
//! assert_eq!(bar.state(), BarState::Pinned);
//! ```
//!
//! No input panics. A position that is not finite is ignored, and a length that is negative or
//! not finite counts as its default.
#![no_std]
#![warn(missing_docs)]

#[cfg(feature = "flat")]
extern crate std;

#[cfg(feature = "flat")]
mod anchor;
mod bar;
mod easing;
#[cfg(feature = "flat")]
#[doc(hidden)]
pub mod flat;
#[cfg(feature = "flat")]
mod follow;
mod geometry;
#[cfg(feature = "flat")]
mod history;
#[cfg(feature = "flat")]
mod loader;
mod menu;
#[cfg(feature = "flat")]
mod motion;
#[cfg(feature = "flat")]
mod pull;
mod reading;
mod sections;
mod sticky;
#[cfg(feature = "flat")]
mod tabs;
#[cfg(test)]
#[path = "../tests/common/seeds.rs"]
mod testing;
#[cfg(feature = "flat")]
mod themes;
mod threshold;

pub use bar::{Bar, BarLayout, BarMode, BarOptions, BarState, Footing, UpDown};
pub use easing::Easing;
pub use geometry::{Direction, Edge, Viewport};
pub use menu::{Drift, nearest_stop};
pub use reading::ReadingRange;
pub use sections::{Choice, Sections};
pub use sticky::{Placement, StickyBox, StickyLayout, StickyState};
pub use threshold::Threshold;

/// With no page script to cross to, a type is just itself.
#[cfg(not(feature = "flat"))]
macro_rules! crosses {
    ($item:item $(via $constructor:path)?) => {
        $item
    };
}
#[cfg(not(feature = "flat"))]
use crosses;
