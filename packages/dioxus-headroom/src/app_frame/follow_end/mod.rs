//! Keeps a chat or a log at its end.

mod component;
mod handle;
mod wire;

pub use component::{FollowEnd, FollowEndProps};
pub use handle::{FollowEndHandle, use_follow_end_handle};
