//! A picture behind a bar's large title.

mod component;
mod wire;

pub use component::{CollapsingHero, CollapsingHeroProps};
