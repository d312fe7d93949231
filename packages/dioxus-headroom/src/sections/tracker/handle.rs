use super::wire::{Wire, use_wire};
use dioxus::prelude::*;
use std::rc::Rc;

/// A section of the page.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SectionInfo {
    /// Its place among the sections, from 0.
    pub index: usize,
    /// Its element's `id`.
    pub id: String,
    /// Its `aria-label`, or else its heading's text, or else its id.
    pub title: String,
    /// The level of its heading, from 1 to 6. With no heading, 2.
    pub level: u8,
}

/// Reads a [`use_scroll_spy`](crate::use_scroll_spy). Each getter is a signal.
#[derive(Clone, Copy, PartialEq)]
pub struct ScrollSpyHandle {
    pub(crate) wire: Wire,
    pub(crate) list: CopyValue<Rc<[SectionInfo]>>,
}

impl ScrollSpyHandle {
    /// All the sections, in the page's order.
    pub fn sections(self) -> Rc<[SectionInfo]> {
        self.wire.link.track_revision();
        self.list.try_peek().map(|list| list.clone()).unwrap_or_default()
    }

    /// The section being read. `None` before the first.
    pub fn active(self) -> Option<SectionInfo> {
        let index = self.wire.active()?;
        self.sections().get(index).cloned()
    }

    /// The sections in view.
    pub fn visible(self) -> Vec<SectionInfo> {
        let range = self.wire.first_visible()..self.wire.end_visible();
        self.sections().get(range).unwrap_or_default().to_vec()
    }
}

/// Makes a handle to pass to a [`TableOfContents`](crate::TableOfContents), so that its parent can read it.
///
/// ```
/// # use dioxus::prelude::*;
/// # use dioxus_headroom::*;
/// # fn App() -> Element {
/// let handle = use_scroll_spy_handle();
/// rsx! { TableOfContents { handle } }
/// # }
/// ```
pub fn use_scroll_spy_handle() -> ScrollSpyHandle {
    let wire = use_wire();
    use_hook(|| ScrollSpyHandle { wire, list: CopyValue::new(Rc::default()) })
}
