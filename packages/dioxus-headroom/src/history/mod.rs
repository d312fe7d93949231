//! Keeps the scroll position right through links, Back and Forward.

pub(crate) mod owner;
mod scroll_restoration;

pub use scroll_restoration::*;
