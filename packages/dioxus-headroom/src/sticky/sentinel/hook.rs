use super::wire::{SentinelOptions, Update, Wire, use_widget, use_wire, use_wire_or};
use crate::bridge::Role;
use dioxus::prelude::*;

/// Reads a [`use_sentinel`].
#[derive(Clone, Copy, PartialEq)]
pub struct SentinelHandle(pub(super) Wire);

impl SentinelHandle {
    /// Whether the element's bottom is above the line.
    pub fn is_passed(self) -> bool {
        self.0.passed()
    }

    /// Spread these onto the element to watch. It gets `data-passed`.
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.link.attributes("data-hr-sentinel")
    }
}

/// Tells you whether your own element has scrolled past the top of its scroll container.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{SentinelOptions, use_sentinel};
///
/// fn Page() -> Element {
///     let hero = use_sentinel(SentinelOptions::new().margin(60));
///     rsx! {
///         nav { class: if hero.is_passed() { "solid" } else { "clear" } }
///         section { ..hero.attributes(), "Welcome" }
///     }
/// }
/// ```
pub fn use_sentinel(options: SentinelOptions) -> SentinelHandle {
    use_line(Role::anywhere("use_sentinel"), options, None)
}

pub(super) fn use_line(
    role: Role,
    options: SentinelOptions,
    given: Option<SentinelHandle>,
) -> SentinelHandle {
    let wire = use_wire_or(given.map(|handle| handle.0));
    use_widget(wire, role, options, |options, update| {
        if let Update::Values { after, .. } = update {
            options.on_change.call(after.passed);
        }
    });
    SentinelHandle(wire)
}

/// Makes a handle to pass to a [`Sentinel`](crate::Sentinel), so that its parent can read it.
///
/// ```
/// # use dioxus::prelude::*;
/// # use dioxus_headroom::*;
/// # fn App() -> Element {
/// let handle = use_sentinel_handle();
/// rsx! { Sentinel { handle } }
/// # }
/// ```
pub fn use_sentinel_handle() -> SentinelHandle {
    SentinelHandle(use_wire())
}
