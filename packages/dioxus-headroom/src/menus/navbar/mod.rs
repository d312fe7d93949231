//! A row of links that folds on a narrow screen.

mod component;

pub use component::{Navbar, NavbarProps};
