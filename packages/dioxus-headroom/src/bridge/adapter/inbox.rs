use crate::bridge::orders::ReportKind;
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::future::poll_fn;
use std::task::{Poll, Waker};

/// One message from a widget in the page.
#[derive(Default)]
pub(crate) struct Report {
    pub kind: u32,
    pub numbers: Vec<f64>,
    pub text: String,
}

impl Report {
    pub const VALUES: u32 = ReportKind::Values as u32;
    pub const STYLESHEET_COPIED: u32 = ReportKind::StylesheetCopied as u32;
    /// The kind that an adapter sends when no script can run.
    pub const INERT: u32 = u32::MAX;
    /// The kind that a widget sends itself when it has an id.
    pub const MOUNTED: u32 = u32::MAX - 1;

    pub fn bare(kind: u32) -> Self {
        Self { kind, ..Self::default() }
    }
}

/// A queue that one task waits on. The page may report in the middle of a render; queueing keeps
/// users' callbacks out of it.
pub(crate) struct Inbox<T = Report> {
    items: RefCell<VecDeque<T>>,
    waker: Cell<Option<Waker>>,
}

impl<T> Default for Inbox<T> {
    fn default() -> Self {
        Self { items: RefCell::default(), waker: Cell::default() }
    }
}

impl Inbox {
    /// The last values that are waiting.
    #[allow(dead_code, reason = "the web asks the page instead")]
    pub fn latest_values(&self) -> Option<Vec<f64>> {
        let items = self.items.borrow();
        items
            .iter()
            .rfind(|report| report.kind == Report::VALUES)
            .map(|report| report.numbers.clone())
    }
}

impl<T> Inbox<T> {
    pub fn push(&self, item: T) {
        self.items.borrow_mut().push_back(item);
        if let Some(waker) = self.waker.take() {
            waker.wake();
        }
    }

    pub fn pop(&self) -> Option<T> {
        self.items.borrow_mut().pop_front()
    }

    pub async fn next(&self) -> T {
        poll_fn(|context| {
            self.waker.set(Some(context.waker().clone()));
            self.pop().map_or(Poll::Pending, Poll::Ready)
        })
        .await
    }
}
