use super::wire::{
    Options, RevealOptions, Update, Values, Wire, use_widget, use_wire, use_wire_or,
};
use crate::bridge::Role;
use dioxus::prelude::*;

/// Reads a [`use_reveal`].
#[derive(Clone, Copy, PartialEq)]
pub struct RevealHandle(pub(super) Wire);

impl RevealHandle {
    /// Whether the element has been revealed.
    pub fn is_shown(self) -> bool {
        self.0.shown()
    }

    /// Spread these onto the element to watch. It gets `data-state`.
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.link.attributes("data-hr-reveal")
    }
}

/// Tells you when your own element nears the viewport. In a native renderer that runs no script, the element is
/// revealed at once.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{RevealOptions, use_reveal};
///
/// fn Chart() -> Element {
///     let chart = use_reveal(RevealOptions::new().margin(200));
///     rsx! { figure { ..chart.attributes(), if chart.is_shown() { "A costly chart" } } }
/// }
/// ```
pub fn use_reveal(options: RevealOptions) -> RevealHandle {
    use_nearness("use_reveal", Options { shared: options, lazy: false }, None)
}

pub(super) fn use_nearness(
    name: &'static str,
    options: Options,
    given: Option<RevealHandle>,
) -> RevealHandle {
    let wire = use_wire_or(given.map(|handle| handle.0));
    use_widget(wire, Role::with_element(name), options, move |options, update| match update {
        Update::Values { after, .. } => options.shared.on_change.call(after.shown),
        Update::Inert => wire.store(Values { shown: true }),
    });
    RevealHandle(wire)
}

/// Makes a handle to pass to a [`Reveal`](crate::Reveal), so that its parent can read it.
///
/// ```
/// # use dioxus::prelude::*;
/// # use dioxus_headroom::*;
/// # fn App() -> Element {
/// let handle = use_reveal_handle();
/// rsx! { Reveal { handle } }
/// # }
/// ```
pub fn use_reveal_handle() -> RevealHandle {
    RevealHandle(use_wire())
}
