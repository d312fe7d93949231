//! Menus, and the parts from which an app builds its own.

pub(crate) mod disclosure;
mod dismiss;
mod floating_menu;
mod focus_ring;
mod nav_dropdown;
mod navbar;
mod scroll_lock;
mod side_nav;

pub use disclosure::*;
pub use dismiss::*;
pub use floating_menu::*;
pub use focus_ring::*;
pub use nav_dropdown::*;
pub use navbar::*;
pub use scroll_lock::*;
pub use side_nav::*;
