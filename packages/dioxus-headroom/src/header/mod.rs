//! The bar that hides and returns. Its scripts here also serve the tab bar.

mod headroom;

pub use headroom::*;
