//! Navigation along the bottom of the screen.

mod component;
mod resume;
mod wire;

pub use component::{TabBar, TabBarProps};
pub use wire::TabBarMode;
