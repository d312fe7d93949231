//! Keeps the page still behind an overlay.

mod component;
mod hook;
mod wire;

pub use component::{ScrollLock, ScrollLockProps};
pub use hook::use_scroll_lock;
pub use wire::ScrollLockOptions;
