//! The one section tracker, on which the spy, the navigator, the contents and the dots are built.

mod hook;
mod wire;

pub(crate) use hook::use_sections;
pub(crate) use wire::{Options, Wire, use_wire};
