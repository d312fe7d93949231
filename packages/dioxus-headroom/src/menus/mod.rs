//! Menus that live with the header.

mod disclosure;
mod dropdown;
mod floating;
mod handle;
mod navbar;
mod side_nav;

pub use dropdown::{NavDropdown, NavDropdownProps};
pub use floating::{FloatingMenu, FloatingMenuItem, FloatingMenuProps};
pub use handle::{MenuHandle, use_menu_handle};
pub use navbar::{Navbar, NavbarProps};
pub use side_nav::{SideNav, SideNavProps};
