//! Keeps a place for each of the contents that an app swaps, as for tabs.

mod component;
mod wire;

pub use component::{KeepPlace, KeepPlaceProps};
