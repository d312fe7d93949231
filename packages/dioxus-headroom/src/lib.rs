//! A header that hides when the reader scrolls down and returns when they scroll up, and the rest
//! of scroll-aware navigation, for web, desktop and mobile apps.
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

mod app_frame;
mod bridge;
#[cfg(test)]
mod defaults;
mod generated;
mod header;
mod history;
mod menus;
mod sections;
mod sticky;

pub use app_frame::*;
pub use bridge::{AsyncHandler, Value};
pub use header::*;
pub use headroom_core::{BarMode, BarState, Direction, Easing, Edge, StickyState, UpDown};
pub use history::*;
pub use menus::*;
pub use sections::*;
pub use sticky::*;
