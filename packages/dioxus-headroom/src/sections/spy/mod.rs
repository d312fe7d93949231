//! Which sections the reader is at.

mod hook;

pub use hook::use_scroll_spy;
