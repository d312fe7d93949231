//! A column of links that becomes a drawer.

mod component;

pub use component::{SideNav, SideNavProps};
