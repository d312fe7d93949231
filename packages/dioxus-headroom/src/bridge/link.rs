//! The state behind every handle: a widget's latest values, and the way to send it commands.

use super::adapter::Host;
use super::{Json, orders};
use dioxus::core::{AttributeValue, ReactiveContext, SubscriberList};
use dioxus::prelude::*;
use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::rc::Rc;
use std::sync::{Arc, Mutex};

pub(crate) const MOST_VALUES: usize = 13;
/// Counts the changes to whatever a hook keeps beside its values.
const REVISION: usize = MOST_VALUES;
/// Whether it has turned out that no script can run.
const INERT: usize = MOST_VALUES + 1;
/// The widget's id, once that may go into the markup.
const KEY: usize = MOST_VALUES + 2;
/// The version of the component's stylesheet that the page has a copy of.
const COPIED_STYLESHEET: usize = MOST_VALUES + 3;

/// A widget's values in the order of their declaration, and then the bridge's own.
pub(crate) type Slots = [f64; COPIED_STYLESHEET + 1];

/// A signal keeps its readers in this same type, so the download has that code only once.
pub(crate) type Subscribers = Arc<Mutex<HashSet<ReactiveContext>>>;

#[derive(Default)]
pub(crate) struct State {
    slots: Cell<Slots>,
    /// Each slot has its own readers, as a signal does.
    readers: RefCell<Vec<(usize, Subscribers)>>,
    /// A bit for each per-frame value that has readers.
    read: Cell<u32>,
    /// A bit for each per-frame value that a handler or a task has read in a webview, which can't answer at once.
    read_unwatched: Cell<u32>,
    switches: Cell<u32>,
    /// Whether nothing has asked for the values, so that the page need not wake Rust for them.
    withheld: Cell<bool>,
    id: Cell<u32>,
    host: RefCell<Option<Rc<Host>>>,
    /// Orders given between the first render and the mount.
    early: RefCell<Option<Vec<Json>>>,
    pub holds: Cell<u32>,
}

impl State {
    pub(super) fn id(&self) -> u32 {
        self.id.get()
    }

    pub(super) fn slots(&self) -> Slots {
        self.slots.get()
    }

    pub(super) fn expect_mount(&self) {
        self.early.borrow_mut().get_or_insert_default();
        // The handle's last widget may still run in the page, and must not take the new element.
        let mut slots = self.slots.get();
        (slots[KEY], slots[COPIED_STYLESHEET]) = (0.0, 0.0);
        self.slots.set(slots);
    }

    pub(super) fn connect(&self, host: Rc<Host>, id: u32) {
        self.host.replace(Some(host));
        self.id.set(id);
        if self.wanted() | self.switches.get() != 0 || self.withheld.get() {
            self.send_bits();
        }
        for order in self.early.take().unwrap_or_default() {
            self.send(order);
        }
    }

    /// Re-renders whatever puts the id on the widget's element.
    pub(super) fn show_key(&self) {
        self.store(KEY, self.id().into());
    }

    pub(super) fn set_copied_stylesheet(&self, version: f64) {
        self.store(COPIED_STYLESHEET, version);
    }

    /// Has the page send the values from now on, and takes them at once where it can answer.
    fn stop_withholding(&self) {
        if !self.withheld.replace(false) {
            return;
        }
        self.send_bits();
        self.store_all(&self.values_now());
    }

    fn values_now(&self) -> Vec<f64> {
        let host = self.host.borrow().clone();
        host.map(|host| host.values_now(self.id())).unwrap_or_default()
    }

    /// Brings a per-frame value up to date, unless the caller has been hearing of its changes.
    fn refresh(&self, slot: usize) {
        let is_watched = ReactiveContext::current().is_some();
        if is_watched && self.read.get() & 1 << slot != 0 {
            return;
        }
        if let Some(&value) = self.values_now().get(slot) {
            self.store(slot, value);
        }
        if is_watched {
            self.set_bit(&self.read, slot as u32, true);
        } else if !Host::CAN_ASK {
            self.set_bit(&self.read_unwatched, slot as u32, true);
        }
    }

    pub(super) fn set_inert(&self) {
        self.store(INERT, 1.0);
    }

    pub(super) fn disconnect(&self) {
        self.host.take();
        // A handle can outlive its widget, and the next one starts from zeroes.
        self.store_all(&Slots::default());
    }

    fn send(&self, order: Json) {
        if let Some(early) = self.early.borrow_mut().as_mut() {
            early.push(order);
        } else if let Some(host) = self.host.borrow().as_ref() {
            host.send(self.id(), &order);
        }
    }

    pub fn set_switch(&self, index: u32, on: bool) {
        self.set_bit(&self.switches, index, on);
    }

    fn set_bit(&self, bits: &Cell<u32>, index: u32, on: bool) {
        let before = bits.get();
        bits.set(if on { before | 1 << index } else { before & !(1 << index) });
        if bits.get() != before {
            self.send_bits();
        }
    }

    /// The per-frame values that the page must send.
    fn wanted(&self) -> u32 {
        self.read.get() | self.read_unwatched.get()
    }

    fn send_bits(&self) {
        self.send(orders::set_bits(self.wanted(), self.switches.get(), self.withheld.get()));
    }

    pub fn store_all(&self, values: &[f64]) {
        for (slot, &value) in values.iter().enumerate().take(MOST_VALUES) {
            self.store(slot, value);
        }
    }

    fn store(&self, slot: usize, value: f64) {
        let mut slots = self.slots.get();
        if std::mem::replace(&mut slots[slot], value) == value {
            return;
        }
        self.slots.set(slots);
        let readers =
            self.readers.borrow().iter().find(|entry| entry.0 == slot).map(|entry| entry.1.clone());
        // With no reader left, the page can stop sending it.
        if !readers.is_some_and(|readers| wake(&readers)) {
            self.set_bit(&self.read, slot as u32, false);
        }
    }

    fn read(&self, slot: usize) -> f64 {
        if let Some(context) = ReactiveContext::current() {
            let mut readers = self.readers.borrow_mut();
            let index = readers.iter().position(|entry| entry.0 == slot).unwrap_or_else(|| {
                readers.push((slot, Subscribers::default()));
                readers.len() - 1
            });
            context.subscribe(readers[index].1.clone());
        }
        self.slots.get()[slot]
    }
}

/// Has [`wake`] re-run the caller, if that is a component, a memo or an effect.
pub(crate) fn subscribe(subscribers: &Subscribers) {
    if let Some(caller) = ReactiveContext::current() {
        caller.subscribe(subscribers.clone());
    }
}

/// Re-runs the subscribers. Returns whether any of them still exists.
pub(crate) fn wake(subscribers: &Subscribers) -> bool {
    let mut readers = Vec::new();
    SubscriberList::visit(&**subscribers, &mut |reader| readers.push(*reader));
    readers.iter().filter(|reader| reader.mark_dirty()).count() > 0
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

    fn get(self, slot: usize) -> f64 {
        self.state().read(slot)
    }

    /// Reads one of the widget's values, as a signal is read.
    pub fn value(self, slot: usize) -> f64 {
        self.state().stop_withholding();
        self.get(slot)
    }

    /// Reads a value that the page sends only while it has readers.
    pub fn per_frame_value(self, slot: usize) -> f64 {
        self.state().refresh(slot);
        self.value(slot)
    }

    pub fn command(self, command: Json) {
        self.state().send(orders::command(&command));
    }

    /// Keeps the page from sending values until one is read, or until `are_wanted`, as they are by a
    /// callback or by a handle that a parent holds.
    pub fn use_withholding(self, are_wanted: bool) {
        use_hook(|| self.state().withheld.set(!are_wanted));
        if are_wanted {
            self.state().stop_withholding();
        }
    }

    /// Whether the page has its own copy of this version of the stylesheet.
    pub(super) fn has_copied_stylesheet(self, version: f64) -> bool {
        self.get(COPIED_STYLESHEET) == version
    }

    /// Whether the renderer runs no script.
    pub fn is_inert(self) -> bool {
        self.get(INERT) != 0.0
    }

    /// Makes the caller re-run at the next [`revise`](Self::revise).
    pub fn track_revision(self) {
        self.get(REVISION);
    }

    pub fn has_revision(self) -> bool {
        self.state().slots()[REVISION] > 0.0
    }

    pub fn revise(self) {
        let state = self.state();
        state.store(REVISION, state.slots()[REVISION] + 1.0);
    }

    /// The value by which the page finds the widget's element. There is none at first: a server's
    /// ids would not match its client's.
    pub fn key(self) -> Option<i64> {
        Some(self.get(KEY) as i64).filter(|&id| id > 0)
    }

    /// [`key`](Self::key) for an attribute that CSS selects too, which must be there from the first paint.
    pub fn key_or_zero(self) -> i64 {
        self.key().unwrap_or_default()
    }

    /// [`key`](Self::key) as an attribute, for a user's own element.
    pub fn attributes(self, name: &'static str) -> Vec<Attribute> {
        let value = self.key().map_or(AttributeValue::None, AttributeValue::Int);
        vec![Attribute::new(name, value, None, false)]
    }
}
