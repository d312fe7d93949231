//! Whether the reader has passed a place or an element.

mod component;
mod hook;
mod wire;

pub use component::{Sentinel, SentinelProps};
pub use hook::{SentinelHandle, use_sentinel, use_sentinel_handle};
pub use wire::SentinelOptions;
