//! What the menus share: their handle, and one widget for all but the floating menu.

mod handle;
mod hook;
mod markup;
pub(crate) mod wire;

pub use handle::{MenuHandle, use_menu_handle};
pub(crate) use hook::{announce, use_menu, use_provided_handle};
pub(crate) use markup::{BREAKPOINT, Breakpoint, hamburger, line_icon, use_panel_id};
