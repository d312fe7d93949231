//! Follows the reader through the history, and says where the page should be after each step.

pub mod flat;
mod goal;
mod memory;
mod mirror;
mod overlay;
mod place;
mod session;
mod swap;

pub use memory::MemoryEntries;
