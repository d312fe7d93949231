//! A column of links that becomes a drawer.

mod component;
mod wire;

pub use component::{SideNav, SideNavProps};
