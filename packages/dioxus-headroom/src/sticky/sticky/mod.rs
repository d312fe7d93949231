//! Boxes that stay in view within their parent.

mod component;
mod handle;
mod hook;
mod types;
mod wire;

pub use component::{Sticky, StickyProps};
pub use handle::{StickyHandle, use_sticky_handle};
pub use hook::use_sticky;
pub use types::{Boundary, StickyClasses, StickyMeasurements, StickyOffset};
pub use wire::StickyOptions;
