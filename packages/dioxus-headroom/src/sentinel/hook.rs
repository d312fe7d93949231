use super::wire::{News, SentinelOptions, Wire, use_widget, use_wire};
use crate::bridge::Role;
use dioxus::prelude::*;

/// Reads a [`use_sentinel`].
#[derive(Copy, PartialEq)]
pub struct SentinelHandle(pub(super) Wire);

crate::bridge::clone_unhushes!(SentinelHandle);

impl SentinelHandle {
    /// Whether the element's bottom is above the line. This is a signal.
    pub fn is_passed(self) -> bool {
        self.0.passed()
    }

    /// Spread these onto the element to watch. It gets `data-passed`.
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.link.attributes("data-hr-sentinel")
    }
}

/// Says whether an element has scrolled past the top of its scroller. It uses no scroll listener.
/// On the server nothing is passed.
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
    use_line(Role::anywhere("use_sentinel"), options)
}

pub(super) fn use_line(role: Role, options: SentinelOptions) -> SentinelHandle {
    let wire = use_wire();
    use_widget(wire, role, options, |options, news| {
        if let News::Values { after, .. } = news {
            options.on_change.call(after.passed);
        }
    });
    SentinelHandle(wire)
}
