//! Which part of the page the reader is at, and what shows or changes that.

mod contents;
mod dots;
mod minimap;
mod navigator;
mod progress;
mod reveal;
mod section;
mod spy;
mod tracker;

pub use contents::*;
pub use dots::*;
pub use minimap::*;
pub use navigator::*;
pub use progress::*;
pub use reveal::*;
pub use section::*;
pub use spy::*;
pub use tracker::*;
