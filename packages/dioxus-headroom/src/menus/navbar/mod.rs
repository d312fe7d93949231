//! A row of links that folds on a narrow screen.

mod component;
mod wire;

pub use component::{Navbar, NavbarProps};
