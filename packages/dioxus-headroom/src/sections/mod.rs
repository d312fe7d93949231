//! Where the reader is among a page's sections, and ways to take them elsewhere.

mod contents;
mod navigator;
mod section;
mod spy;
mod tracker;

pub use contents::{SectionDots, SectionDotsProps, TableOfContents, TableOfContentsProps};
pub use navigator::{
    Navigation, NavigationError, ScrollNavigatorHandle, ScrollNavigatorOptions, ScrollTarget,
    use_scroll_navigator,
};
pub use section::{Section, SectionProps, use_bar_themes};
pub use spy::{ScrollSpyHandle, ScrollSpyOptions, SectionInfo, use_scroll_spy};
