//! A part of the page, and the theme that it gives the bars.

mod component;
mod hook;
mod wire;

pub use component::{Section, SectionProps};
pub use hook::use_bar_themes;
