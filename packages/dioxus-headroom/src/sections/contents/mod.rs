//! Nested links to the page's headings.

mod component;

pub use component::{TableOfContents, TableOfContentsProps};
