//! A button that takes the reader back to the top.

mod component;
mod wire;

pub use component::{BackToTop, BackToTopProps};
