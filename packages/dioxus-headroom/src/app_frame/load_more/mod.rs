//! Asks for more content as the reader nears an end of it.

mod component;
mod wire;

pub use component::{LoadMore, LoadMoreProps};
