//! Which sections the reader is at.

mod handle;
mod hook;
mod wire;

pub use handle::{ScrollSpyHandle, SectionInfo, use_scroll_spy_handle};
pub use hook::use_scroll_spy;
pub use wire::ScrollSpyOptions;
