use super::wire::{Wire, use_wire};

/// Reads and commands a [`Navbar`](crate::Navbar), [`NavDropdown`](crate::NavDropdown),
/// [`SideNav`](crate::SideNav) or [`FloatingMenu`](crate::FloatingMenu).
///
/// A menu's children get its handle from context; a parent makes one with [`use_menu_handle`].
#[derive(Clone, Copy, PartialEq)]
pub struct MenuHandle(pub(crate) Wire);

/// Makes a handle to pass to a menu.
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{SideNav, use_menu_handle};
///
/// fn Shell() -> Element {
///     let menu = use_menu_handle();
///     rsx! {
///         button { aria_expanded: menu.is_open(), onclick: move |_| menu.open(), "Pages" }
///         SideNav { handle: menu, toggle: false, a { href: "/", "Home" } }
///     }
/// }
/// ```
pub fn use_menu_handle() -> MenuHandle {
    MenuHandle(use_wire())
}

impl MenuHandle {
    /// Whether the menu is open. In its wide form it never is.
    pub fn is_open(self) -> bool {
        self.0.is_open()
    }

    /// Opens the menu, unless it is in its wide form.
    pub fn open(self) {
        self.0.open();
    }

    /// Closes the menu.
    pub fn close(self) {
        self.0.close();
    }

    /// Opens the menu if it is closed, and closes it if it is open.
    pub fn toggle(self) {
        self.0.toggle();
    }
}
