//! Asks for more content as the reader nears an end of it.

mod component;
mod handle;
mod hook;
mod loading;
mod wire;

pub use component::{LoadMore, LoadMoreProps};
pub use handle::{LoadMoreHandle, use_load_more_handle};
pub use hook::use_load_more;
pub use wire::LoadMoreOptions;
