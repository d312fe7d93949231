//! Loads the page script for each document, and carries commands in and reports out.

mod inbox;
#[cfg_attr(all(target_arch = "wasm32", target_os = "unknown"), path = "web.rs")]
#[cfg_attr(not(all(target_arch = "wasm32", target_os = "unknown")), path = "webview.rs")]
mod platform;

use crate::message::Message;
use dioxus::core::provide_root_context;
use dioxus::prelude::*;
pub(crate) use inbox::{Inbox, Report};
pub(crate) use platform::{Module, page_module};
use std::cell::RefCell;
use std::rc::Rc;

/// One platform's way to the page script.
trait Adapter {
    /// Starts the script. It reports to `mailboxes`.
    fn start(mailboxes: Rc<Mailboxes>) -> Self;
    /// An id that is greater than the last, and that no other widget on the page has.
    fn new_id(&self) -> u32;
    fn mount(&self, id: u32, module: &'static Module);
    fn send(&self, id: u32, json: &str);
}

/// The inboxes of the mounted widgets, in order of id.
#[derive(Default)]
struct Mailboxes(RefCell<Vec<(u32, Rc<Inbox>)>>);

impl Mailboxes {
    fn index(&self, id: u32) -> Option<usize> {
        self.0.borrow().binary_search_by_key(&id, |entry| entry.0).ok()
    }

    fn deliver(&self, id: u32, report: Report) {
        if let Some(index) = self.index(id) {
            self.0.borrow()[index].1.push(report);
        }
    }
}

/// The kit's state for one document. It lives in the root scope: a desktop app has one for each window.
pub(crate) struct Host {
    adapter: platform::Platform,
    mailboxes: Rc<Mailboxes>,
}

impl Host {
    pub fn current() -> Rc<Self> {
        try_consume_context().unwrap_or_else(|| {
            let mailboxes = Rc::<Mailboxes>::default();
            let adapter = Adapter::start(mailboxes.clone());
            provide_root_context(Rc::new(Self { adapter, mailboxes }))
        })
    }

    pub fn mount(&self, module: &'static Module, inbox: Rc<Inbox>) -> u32 {
        let id = self.adapter.new_id();
        self.mailboxes.0.borrow_mut().push((id, inbox));
        self.adapter.mount(id, module);
        id
    }

    pub fn send(&self, id: u32, json: &str) {
        self.adapter.send(id, json);
    }

    pub fn unmount(&self, id: u32) {
        if let Some(index) = self.mailboxes.index(id) {
            self.mailboxes.0.borrow_mut().remove(index);
        }
        self.send(id, &Message::new("unmount").finish());
    }
}
