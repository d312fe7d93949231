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

mod adapter;
mod dismiss;
mod focus_ring;
mod headroom;
mod link;
mod menus;
mod message;
mod minimap;
mod options;
mod progress;
mod reveal;
mod route;
mod scroll_lock;
mod sections;
mod sentinel;
mod sticky;
mod stylesheet;
mod value;
mod widget;

pub use dismiss::*;
pub use focus_ring::*;
pub use headroom::*;
pub use headroom_core::{BarMode, BarState, Direction, Easing, Edge, StickyState, UpDown};
pub use menus::*;
pub use minimap::*;
pub use progress::*;
pub use reveal::*;
pub use scroll_lock::*;
pub use sections::*;
pub use sentinel::*;
pub use sticky::*;
pub use value::Value;
