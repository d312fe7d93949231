//! A focus indicator that nothing clips.

mod component;
mod wire;

pub use component::{FocusRing, FocusRingProps};
