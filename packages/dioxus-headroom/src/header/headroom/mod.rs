//! The hide-on-scroll bar.

mod classes;
mod component;
mod handle;
mod hook;
mod wire;

pub use classes::HeadroomClasses;
pub use component::{Headroom, HeadroomProps};
pub use handle::{HeadroomHandle, HeadroomHold, HeadroomStatus, use_headroom_handle};
pub use hook::use_headroom;
pub use wire::HeadroomOptions;
