//! A dot for each section.

mod component;

pub use component::{SectionDots, SectionDotsProps};
