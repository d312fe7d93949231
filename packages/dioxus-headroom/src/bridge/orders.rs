//! What passes between Rust and the page's runtime, whatever the widget.

use super::{Json, messages};
use headroom_core::crosses;

crosses! {
    #[derive(Clone, Copy)]
    pub(super) enum ElementNeed {
        Never,
        Optional,
        Required,
    }
}

super::json::numbered!(ElementNeed);

crosses! {
    /// The reports that any widget may make. A widget's own events are numbered after these.
    #[derive(Clone, Copy)]
    pub(super) enum ReportKind {
        Values,
        /// The version of the component's stylesheet that the page has a copy of, or 0 for none.
        StylesheetCopied,
    }
}

messages! {
    /// `name` is the component or hook, and `invalid` its props that are not valid, for warnings.
    fn configure(name: &str, element: ElementNeed, options: &Json, invalid: Vec<&str>);
    /// A bit for each per-frame value that has a reader, and for each switch that is on.
    /// `withheld` says that nothing in Rust has asked for the values.
    fn set_bits(read: u32, switches: u32, withheld: bool);
    fn command(command: &Json);
    fn unmount();
}
