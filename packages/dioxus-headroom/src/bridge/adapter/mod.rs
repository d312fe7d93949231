//! Loads the page script for each document, and carries commands in and reports out.

mod inbox;
#[cfg_attr(all(target_arch = "wasm32", target_os = "unknown"), path = "web.rs")]
#[cfg_attr(not(all(target_arch = "wasm32", target_os = "unknown")), path = "webview.rs")]
mod platform;

use super::{Json, orders};
use dioxus::core::provide_root_context;
use dioxus::document::Document;
use dioxus::prelude::*;
pub(crate) use inbox::{Inbox, Report};
pub(crate) use platform::*;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

/// One platform's way to the page script.
trait Adapter {
    /// Starts the script. It reports to `mailboxes`.
    fn start(document: Option<&Rc<dyn Document>>, mailboxes: Rc<Mailboxes>) -> Self;
    /// The document has gone.
    fn stop(&self) {}
    /// An id that is greater than the last, and that no other widget on the page has.
    fn new_id(&self) -> u32;
    fn mount(&self, id: u32, module: &'static Module);
    fn send(&self, id: u32, json: &str);
    /// Whether the page can be asked for a widget's values, and answer at once.
    const CAN_ASK: bool;
    /// A widget's latest values, if it has any that its task has yet to hear of.
    fn values_now(&self, id: u32) -> Vec<f64>;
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

/// The kit's state for one document. A desktop app has one for each window.
pub(crate) struct Host {
    /// Weak, so that the host goes once its window has closed.
    document: Option<Weak<dyn Document>>,
    adapter: platform::Platform,
    mailboxes: Rc<Mailboxes>,
}

/// An app's hosts, in its root scope.
#[derive(Clone, Default)]
struct Hosts(Rc<RefCell<Vec<Rc<Host>>>>);

impl Host {
    pub const CAN_ASK: bool = platform::Platform::CAN_ASK;

    pub fn of(document: Option<&Rc<dyn Document>>) -> Rc<Self> {
        let hosts = try_consume_context().unwrap_or_else(|| provide_root_context(Hosts::default()));
        let mut hosts = hosts.0.borrow_mut();
        let address = document.map(|document| Rc::as_ptr(document).cast::<()>());
        let is_its =
            |host: &&Rc<Self>| host.document.as_ref().map(|own| own.as_ptr().cast()) == address;
        if let Some(host) = hosts.iter().find(is_its) {
            return host.clone();
        }
        hosts.retain(|host| {
            let is_open = host.document.as_ref().is_none_or(|own| own.strong_count() > 0);
            if !is_open {
                host.adapter.stop();
            }
            is_open
        });
        let mailboxes = Rc::<Mailboxes>::default();
        let adapter = Adapter::start(document, mailboxes.clone());
        let host = Rc::new(Self { document: document.map(Rc::downgrade), adapter, mailboxes });
        hosts.push(host.clone());
        host
    }

    pub fn mount(&self, module: &'static Module, inbox: Rc<Inbox>) -> u32 {
        let id = self.adapter.new_id();
        self.mailboxes.0.borrow_mut().push((id, inbox));
        self.adapter.mount(id, module);
        id
    }

    pub fn send(&self, id: u32, order: &Json) {
        self.adapter.send(id, order.as_str());
    }

    pub fn values_now(&self, id: u32) -> Vec<f64> {
        self.adapter.values_now(id)
    }

    pub fn unmount(&self, id: u32) {
        if let Some(index) = self.mailboxes.index(id) {
            self.mailboxes.0.borrow_mut().remove(index);
        }
        self.send(id, &orders::unmount());
    }
}
