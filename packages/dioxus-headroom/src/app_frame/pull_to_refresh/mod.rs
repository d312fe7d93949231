//! Refreshes content when the reader pulls down at its top.

mod component;
mod handle;
mod wire;

pub use component::{PullToRefresh, PullToRefreshProps};
pub use handle::{PullToRefreshHandle, use_pull_to_refresh_handle};
