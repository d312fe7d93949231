//! A column of icons that becomes one floating button.

mod component;
mod item;
mod wire;

pub use component::{FloatingMenu, FloatingMenuProps};
pub use item::FloatingMenuItem;
