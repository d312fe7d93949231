//! Takes the reader to a section, an element or a position.

mod handle;
mod hook;
mod types;

pub use handle::ScrollNavigatorHandle;
pub use hook::use_scroll_navigator;
pub use types::{NavigationError, ScrollTarget};
