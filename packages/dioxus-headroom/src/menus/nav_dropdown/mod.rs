//! A button that discloses more links.

mod component;

pub use component::{NavDropdown, NavDropdownProps};
