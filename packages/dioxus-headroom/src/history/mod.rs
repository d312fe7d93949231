//! Keeps the scroll position right through links, Back and Forward.

mod keep_place;
pub(crate) mod owner;
mod scroll_restoration;

pub use keep_place::*;
pub use scroll_restoration::*;
