//! The hide-on-scroll bar.

mod classes;
mod component;
mod handle;
mod hook;

pub use classes::HeadroomClasses;
pub use component::{Headroom, HeadroomProps};
pub use handle::{HeadroomHandle, HeadroomHold, HeadroomStatus, use_headroom_handle};
pub use hook::{HeadroomOptions, use_headroom};
