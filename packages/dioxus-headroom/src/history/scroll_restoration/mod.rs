//! Puts each route where a browser would.

mod component;

pub use component::{ScrollRestoration, ScrollRestorationProps};
