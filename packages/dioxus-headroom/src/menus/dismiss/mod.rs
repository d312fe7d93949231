//! Closing a menu of your own.

mod hook;
mod wire;

pub use hook::{DismissHandle, use_dismiss};
pub use wire::{DismissOptions, DismissReason};
