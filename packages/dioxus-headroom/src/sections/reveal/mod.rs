//! Content that appears as it nears the viewport.

mod component;
mod hook;
mod wire;

pub use component::{Reveal, RevealProps};
pub use hook::{RevealHandle, use_reveal, use_reveal_handle};
pub use wire::RevealOptions;
