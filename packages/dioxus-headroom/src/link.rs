//! The state behind every handle: a widget's latest values, and the way to send it commands.

use crate::adapter::Host;
use crate::message::Message;
use dioxus::core::{AttributeValue, ReactiveContext, Subscribers};
use dioxus::prelude::*;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// A widget's values, by slot. All are 0 until the page reports.
pub(crate) type Values = [f64; 16];

/// The last slot is not the page's: it holds the widget's id once that may go into the markup.
const ID: usize = 15;

/// The flags below this say which per-frame slots have readers.
pub(crate) const FIRST_FLAG: u32 = 1 << 16;

#[derive(Default)]
pub(crate) struct State {
    values: Cell<Values>,
    /// Each slot has its own readers, as a signal does.
    readers: RefCell<Vec<(usize, Subscribers)>>,
    flags: Cell<u32>,
    host: RefCell<Option<Rc<Host>>>,
    /// Commands given between the first render and the mount.
    early: RefCell<Option<Vec<String>>>,
    pub holds: Cell<u32>,
}

impl State {
    pub fn id(&self) -> u32 {
        self.values.get()[ID] as u32
    }

    pub fn values(&self) -> Values {
        self.values.get()
    }

    pub fn expect_mount(&self) {
        self.early.borrow_mut().get_or_insert_default();
    }

    pub fn connect(&self, host: Rc<Host>, id: u32) {
        self.host.replace(Some(host));
        self.store(ID, id.into());
        if self.flags.get() != 0 {
            self.send_flags();
        }
        for command in self.early.take().unwrap_or_default() {
            self.send(command);
        }
    }

    pub fn disconnect(&self) {
        self.host.take();
        // A handle can outlive its widget, and the next one starts from zeroes.
        self.store_all(&Values::default());
    }

    fn send(&self, json: String) {
        if let Some(early) = self.early.borrow_mut().as_mut() {
            early.push(json);
        } else if let Some(host) = self.host.borrow().as_ref() {
            host.send(self.id(), &json);
        }
    }

    pub fn set_flag(&self, flag: u32, on: bool) {
        let before = self.flags.get();
        self.flags.set(if on { before | flag } else { before & !flag });
        if self.flags.get() != before {
            self.send_flags();
        }
    }

    fn send_flags(&self) {
        self.send(Message::new("flags").number("value", self.flags.get().into()).finish());
    }

    pub fn store_all(&self, values: &[f64]) {
        for (slot, &value) in values.iter().enumerate().take(ID) {
            self.store(slot, value);
        }
    }

    pub fn store(&self, slot: usize, value: f64) {
        let mut values = self.values.get();
        if std::mem::replace(&mut values[slot], value) == value {
            return;
        }
        self.values.set(values);
        let mut readers = Vec::new();
        if let Some((_, subscribers)) = self.readers.borrow().iter().find(|entry| entry.0 == slot) {
            subscribers.visit(|reader| readers.push(*reader));
        }
        // With no reader left, the page can stop sending it.
        if readers.iter().filter(|reader| reader.mark_dirty()).count() == 0 {
            self.set_flag(1 << slot, false);
        }
    }

    fn read(&self, slot: usize) -> f64 {
        if let Some(context) = ReactiveContext::current() {
            let mut readers = self.readers.borrow_mut();
            let index = readers.iter().position(|entry| entry.0 == slot).unwrap_or_else(|| {
                readers.push((slot, Subscribers::new()));
                readers.len() - 1
            });
            context.subscribe(readers[index].1.clone());
        }
        self.values.get()[slot]
    }
}

/// A `Copy` handle on a [`State`]. Once its owner has unmounted it reads zeroes and sends nothing.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Link(CopyValue<Rc<State>>);

pub(crate) fn use_link() -> Link {
    use_hook(|| Link(CopyValue::new(Rc::default())))
}

impl Link {
    pub fn state(self) -> Rc<State> {
        self.0.try_peek().map(|state| state.clone()).unwrap_or_default()
    }

    pub fn get(self, slot: usize) -> f64 {
        self.state().read(slot)
    }

    pub fn is(self, slot: usize) -> bool {
        self.get(slot) != 0.0
    }

    /// Reads a value that the page sends only while it has readers.
    pub fn watch(self, slot: usize) -> f64 {
        let state = self.state();
        state.set_flag(1 << slot, true);
        state.read(slot)
    }

    pub fn send(self, command: Message) {
        self.state().send(command.finish());
    }

    /// The value by which the page finds the widget's element. There is none at first: a server's
    /// ids would not match its client's.
    pub fn key(self) -> Option<i64> {
        Some(self.get(ID) as i64).filter(|&id| id > 0)
    }

    /// [`key`](Self::key) as an attribute, for a user's own element.
    pub fn attributes(self, name: &'static str) -> Vec<Attribute> {
        let value = self.key().map_or(AttributeValue::None, AttributeValue::Int);
        vec![Attribute::new(name, value, None, false)]
    }
}
