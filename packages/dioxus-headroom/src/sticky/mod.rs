//! Boxes that stay in view within their parent.

mod component;
mod hook;
mod types;

pub use component::{Sticky, StickyProps};
pub use hook::{StickyHandle, StickyOptions, use_sticky};
pub use types::{Boundary, StickyClasses, StickyMeasurements, StickyOffset};
