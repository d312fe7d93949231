//! An overview of the page.

mod component;
mod wire;

pub use component::{Minimap, MinimapLayer, MinimapProps};
