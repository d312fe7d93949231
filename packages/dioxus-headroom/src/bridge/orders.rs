//! What the page's runtime is told about a widget.

use super::{Json, messages};

messages! {
    /// `name` is the component or hook, and `invalid` its props that are not valid, for warnings.
    fn configure(name: &str, needs_element: bool, options: &Json, invalid: Vec<&str>);
    /// A bit for each per-frame value that has a reader, and for each switch that is on.
    fn set_bits(read: u32, switches: u32);
    fn command(command: &Json);
    fn unmount();
}
