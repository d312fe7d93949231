//! Navigation along the bottom of the screen.

mod component;
mod wire;

pub use component::{TabBar, TabBarProps};
pub use wire::TabBarMode;
