//! A button that discloses more links.

mod component;
mod wire;

pub use component::{NavDropdown, NavDropdownProps};
