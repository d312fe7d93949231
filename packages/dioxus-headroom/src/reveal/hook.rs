use super::wire::{News, Options, RevealOptions, Values, Wire, use_widget, use_wire};
use crate::bridge::Role;
use dioxus::prelude::*;

/// Reads a [`use_reveal`].
#[derive(Clone, Copy, PartialEq)]
pub struct RevealHandle(pub(super) Wire);

impl RevealHandle {
    /// Whether the element has been revealed. This is a signal.
    pub fn is_shown(self) -> bool {
        self.0.shown()
    }

    /// Spread these onto the element to watch. It gets `data-state`.
    pub fn attributes(self) -> Vec<Attribute> {
        self.0.link.attributes("data-hr-reveal")
    }
}

/// Says when your own element nears the viewport. On the server it has not; in a renderer that runs
/// no script, it has.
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
    use_nearness("use_reveal", Options { shared: options, lazy: false })
}

pub(super) fn use_nearness(name: &'static str, options: Options) -> RevealHandle {
    let wire = use_wire();
    use_widget(wire, Role::with_element(name), options, move |options, news| match news {
        News::Values { after, .. } => options.shared.on_change.call(after.shown),
        News::Inert => wire.store(Values { shown: true }),
    });
    RevealHandle(wire)
}
