//! What every menu is: a button that opens a panel, with one kind of handle.

mod handle;
mod hook;
mod markup;
pub(crate) mod wire;

pub use handle::{MenuHandle, use_menu_handle};
pub(crate) use hook::{announce, use_provided_handle};
pub(crate) use markup::{BREAKPOINT, Breakpoint, hamburger, line_icon, use_panel_id};
