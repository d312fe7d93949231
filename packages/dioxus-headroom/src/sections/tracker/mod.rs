//! The one section tracker, on which the spy, the navigator, the contents and the dots are built.

mod handle;
mod hook;
mod navigator_options;
mod spy_options;
mod wire;

pub use handle::{ScrollSpyHandle, SectionInfo, use_scroll_spy_handle};
pub(super) use hook::use_sections;
pub use navigator_options::{Navigation, ScrollNavigatorOptions};
pub use spy_options::ScrollSpyOptions;
pub(super) use wire::Options;
