//! A header that hides when the reader scrolls down and returns when they scroll up, and the rest
//! of scroll-aware navigation, the same on web, desktop and mobile.
//!
//! ```
//! use dioxus::prelude::*;
//! use dioxus_headroom::Headroom;
//!
//! fn App() -> Element {
//!     rsx! {
//!         Headroom { header { "My site" } }
//!         main { "A long article" }
//!     }
//! }
//! ```
//!
//! Nothing needs a provider, a stylesheet or a cargo feature. Lengths are CSS pixels. A bad number
//! or selector gives one warning that names the prop, and navigation stays visible. On the server,
//! and in renderers that run no script, each component is plain, visible markup.
#![warn(missing_docs)]
#![allow(non_snake_case, reason = "Dioxus components are named like types")]

mod back_to_top;
mod bridge;
mod collapsing_hero;
mod dismiss;
mod floating_menu;
mod focus_ring;
mod headroom;
mod history_owner;
mod load_more;
mod menus;
mod minimap;
mod nav_dropdown;
mod navbar;
mod pull_to_refresh;
mod reveal;
mod scroll_lock;
mod scroll_navigator;
mod scroll_progress;
mod scroll_restoration;
mod scroll_spy;
mod section;
mod section_dots;
mod sections;
mod sentinel;
mod side_nav;
mod sticky;
mod tab_bar;
mod table_of_contents;
mod use_scroll;

pub use back_to_top::*;
pub use bridge::{AsyncHandler, Value};
pub use collapsing_hero::*;
pub use dismiss::*;
pub use floating_menu::*;
pub use focus_ring::*;
pub use headroom::*;
pub use headroom_core::{BarMode, BarState, Direction, Easing, Edge, StickyState, UpDown};
pub use load_more::*;
pub use menus::*;
pub use minimap::*;
pub use nav_dropdown::*;
pub use navbar::*;
pub use pull_to_refresh::*;
pub use reveal::*;
pub use scroll_lock::*;
pub use scroll_navigator::*;
pub use scroll_progress::*;
pub use scroll_restoration::*;
pub use scroll_spy::*;
pub use section::*;
pub use section_dots::*;
pub use sentinel::*;
pub use side_nav::*;
pub use sticky::*;
pub use tab_bar::*;
pub use table_of_contents::*;
pub use use_scroll::*;
