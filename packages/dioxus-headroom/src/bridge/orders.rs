//! What the page's runtime is told about a widget.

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

messages! {
    /// `name` is the component or hook, and `invalid` its props that are not valid, for warnings.
    fn configure(name: &str, element: ElementNeed, options: &Json, invalid: Vec<&str>);
    /// A bit for each per-frame value that has a reader, and for each switch that is on.
    /// `hushed` says that nothing can see the values.
    fn set_bits(read: u32, switches: u32, hushed: bool);
    fn command(command: &Json);
    fn unmount();
}
