//! Boxes that stay in view, and places that the reader passes.

mod sentinel;
#[allow(clippy::module_inception, reason = "the family is named after this component")]
mod sticky;

pub use sentinel::*;
pub use sticky::*;
