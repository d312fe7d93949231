//! Runs one widget of the page script for as long as a component is mounted.

use super::adapter::{Host, Inbox, Module, Report};
use super::orders::ElementNeed;
use super::{Json, Link, Reader, Slots, State, orders};
use dioxus::core::{Runtime, queue_effect};
use dioxus::document::Document;
use dioxus::prelude::*;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

/// What a widget hears from the page, before its wire gives it types.
pub(crate) enum Update<'a> {
    Values { before: &'a Slots, after: &'a Slots },
    Event(&'a Report),
}

/// The component or hook that runs a widget.
#[derive(Clone, Copy)]
pub(crate) struct Role {
    /// For warnings.
    name: &'static str,
    element: ElementNeed,
}

impl Role {
    /// The widget waits for its element.
    pub const fn with_element(name: &'static str) -> Self {
        Self { name, element: ElementNeed::Required }
    }

    /// The widget runs with an element or without.
    pub const fn anywhere(name: &'static str) -> Self {
        Self { name, element: ElementNeed::Optional }
    }

    /// The widget never has an element, so the page need not look out for one.
    pub const fn without_element(name: &'static str) -> Self {
        Self { name, element: ElementNeed::Never }
    }
}

type Handler = Rc<dyn Fn(Update)>;

struct Widget {
    module: &'static Module,
    document: Option<Rc<dyn Document>>,
    state: Rc<State>,
    inbox: Rc<Inbox>,
    configuration: RefCell<Json>,
    handler: RefCell<Handler>,
    mounted: OnceCell<(Rc<Host>, u32)>,
}

pub(crate) fn use_widget(
    link: Link,
    module: &'static Module,
    role: Role,
    mut options: Json,
    handler: Handler,
) {
    let widget = use_hook(|| {
        let widget = Rc::new(Widget {
            module,
            // Asking `dioxus::document` for it would log an error where there is none.
            document: try_consume_context(),
            state: link.state(),
            inbox: Rc::default(),
            configuration: RefCell::default(),
            handler: RefCell::new(handler.clone()),
            mounted: OnceCell::new(),
        });
        widget.state.expect_mount();
        // The task ends with the component, so no callback can run after it has unmounted.
        let (weak, inbox) = (Rc::downgrade(&widget), widget.inbox.clone());
        spawn(async move {
            loop {
                let report = inbox.next().await;
                let Some(widget) = weak.upgrade() else { break };
                widget.receive(&report);
            }
        });
        widget
    });
    widget.handler.replace(handler);
    let invalid = std::mem::take(&mut options.invalid);
    let configuration = orders::configure(role.name, role.element, &options, invalid);
    if widget.configuration.borrow().as_str() != configuration.as_str() {
        widget.configuration.replace(configuration);
        // Effects run once the DOM is up to date, and never on the server.
        let weak = Rc::downgrade(&widget);
        queue_effect(move || {
            if let Some(widget) = weak.upgrade() {
                widget.configure();
            }
        });
    }
}

impl Widget {
    fn configure(&self) {
        let is_new = self.mounted.get().is_none();
        let (host, id) = self.mounted.get_or_init(|| {
            // An effect runs in no scope, and a host outlives the widget that starts it.
            let host =
                Runtime::current().in_scope(ScopeId::ROOT, || Host::of(self.document.as_ref()));
            let id = host.mount(self.module, self.inbox.clone());
            (host, id)
        });
        host.send(*id, &self.configuration.borrow());
        if is_new {
            self.state.connect(host.clone(), *id);
            // dioxus-core 0.7.10 stops running effects at the first that dirties a scope, and on desktop
            // then waits for a frame. Left to the task, the keys of all widgets that mount together
            // make one render. https://docs.rs/crate/dioxus-core/0.7.10/source/src/virtual_dom.rs
            self.inbox.push(Report::bare(Report::MOUNTED));
        }
    }

    fn receive(&self, report: &Report) {
        let handler = self.handler.borrow().clone();
        match report.kind {
            Report::MOUNTED => self.state.show_key(),
            Report::STYLESHEET_COPIED => {
                self.state.set_copied_stylesheet(Reader::new(report).number());
            }
            Report::VALUES => {
                let before = self.state.slots();
                self.state.store_all(&report.numbers);
                handler(Update::Values { before: &before, after: &self.state.slots() });
            }
            Report::INERT => {
                self.state.set_inert();
                handler(Update::Event(report));
            }
            _ => handler(Update::Event(report)),
        }
    }
}

impl Drop for Widget {
    fn drop(&mut self) {
        if let Some((host, id)) = self.mounted.get() {
            host.unmount(*id);
            // A handle may already serve this widget's successor.
            if self.state.id() == *id {
                self.state.disconnect();
            }
        }
    }
}
