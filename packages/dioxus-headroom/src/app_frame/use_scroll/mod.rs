//! Where the reader is and how they are moving, as signals.

mod hook;
mod wire;

pub use hook::{ScrollHandle, use_scroll};
pub use wire::ScrollOptions;
