//! How far the reader is through the page.

mod component;
mod hook;
mod wire;

pub use component::{ScrollProgress, ScrollProgressProps};
pub use hook::{ScrollProgressHandle, use_scroll_progress, use_scroll_progress_handle};
pub use wire::ScrollProgressOptions;
