use super::ScrollNavigatorOptions;
use super::tracker::{ACTIVE, END_VISIBLE, FIRST_VISIBLE, REVISION, use_tracker};
use crate::link::Link;
use crate::message::Message;
use crate::options::options;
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

options! {
    /// The options of [`use_scroll_spy`].
    pub struct ScrollSpyOptions {
        /// A selector for the sections, each of which needs an `id`. A heading's section runs to
        /// the next one. Default: every [`Section`](crate::Section) or, if there is none, the `h2`
        /// and `h3` with ids in `main`.
        selector: String = String::new(),
        /// A section becomes active this many pixels below the bars. Default 0.
        offset: f64 = 0.0,
        /// The share of a section, from 0 to 1, that must show for it to be visible. For one taller
        /// than the viewport, the share of the viewport. Default 0: any part.
        threshold: f64 = 0.0,
    }
    callbacks {
        /// The active section changed.
        on_change: Option<SectionInfo>,
        /// A section became visible.
        on_enter: SectionInfo,
        /// A section stopped being visible.
        on_exit: SectionInfo,
    }
}

/// Reads a [`use_scroll_spy`]. Each getter is a signal.
#[derive(Clone, Copy, PartialEq)]
pub struct ScrollSpyHandle {
    pub(super) link: Link,
    pub(super) list: CopyValue<Rc<[SectionInfo]>>,
}

impl ScrollSpyHandle {
    /// All the sections, in the page's order.
    pub fn sections(self) -> Rc<[SectionInfo]> {
        self.link.get(REVISION);
        self.list.try_peek().map(|list| list.clone()).unwrap_or_default()
    }

    /// The section being read. `None` before the first.
    pub fn active(self) -> Option<SectionInfo> {
        let index = (self.link.get(ACTIVE) as usize).checked_sub(1)?;
        self.sections().get(index).cloned()
    }

    /// The sections in view.
    pub fn visible(self) -> Vec<SectionInfo> {
        let range = self.link.get(FIRST_VISIBLE) as usize..self.link.get(END_VISIBLE) as usize;
        self.sections().get(range).unwrap_or_default().to_vec()
    }
}

/// Tracks which sections the reader is at, through scrolling and changes of content.
///
/// It handles up to 10,000 sections. On the server there are none.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{ScrollSpyOptions, use_scroll_spy};
///
/// fn Breadcrumb() -> Element {
///     let spy = use_scroll_spy(ScrollSpyOptions::new().selector("article h2"));
///     rsx! {
///         if let Some(section) = spy.active() { "{section.title}" }
///     }
/// }
/// ```
pub fn use_scroll_spy(options: ScrollSpyOptions) -> ScrollSpyHandle {
    use_tracker(Message::options("use_scroll_spy"), ScrollNavigatorOptions::new().spy(options))
}
