//! Runs one widget of the page script for as long as a component is mounted.

use crate::adapter::{Host, Inbox, Module, Report};
use crate::link::{Link, State, Values};
use crate::message::Message;
use dioxus::core::{Runtime, queue_effect};
use dioxus::prelude::*;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

/// What a widget's hook hears from the page.
pub(crate) enum News<'a> {
    /// Its values changed. The link already has the new ones.
    Values { before: &'a Values, after: &'a Values },
    /// One of its own events.
    Event(&'a Report),
}

type Handler = Rc<dyn Fn(News)>;

struct Widget {
    module: &'static Module,
    state: Rc<State>,
    inbox: Rc<Inbox>,
    options: RefCell<String>,
    handler: RefCell<Handler>,
    mounted: OnceCell<(Rc<Host>, u32)>,
}

pub(crate) fn use_widget(
    link: Link,
    module: &'static Module,
    options: Message,
    on_news: impl Fn(News) + 'static,
) {
    use_erased_widget(link, module, options.finish(), Rc::new(on_news));
}

fn use_erased_widget(link: Link, module: &'static Module, options: String, handler: Handler) {
    let widget = use_hook(|| {
        let widget = Rc::new(Widget {
            module,
            state: link.state(),
            inbox: Rc::default(),
            options: RefCell::default(),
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
    if *widget.options.borrow() != options {
        widget.options.replace(options);
        // Effects run once the DOM is up to date, and never on the server.
        let weak = Rc::downgrade(&widget);
        queue_effect(move || {
            if let Some(widget) = weak.upgrade() {
                widget.send_options();
            }
        });
    }
}

impl Widget {
    fn send_options(&self) {
        let is_new = self.mounted.get().is_none();
        let (host, id) = self.mounted.get_or_init(|| {
            // An effect runs in no scope, and the host belongs to the root one.
            let host = Runtime::current().in_scope(ScopeId::ROOT, Host::current);
            let id = host.mount(self.module, self.inbox.clone());
            (host, id)
        });
        host.send(*id, &self.options.borrow());
        if is_new {
            self.state.connect(host.clone(), *id);
        }
    }

    fn receive(&self, report: &Report) {
        let handler = self.handler.borrow().clone();
        if report.kind == Report::VALUES {
            let before = self.state.values();
            self.state.store_all(&report.numbers);
            handler(News::Values { before: &before, after: &self.state.values() });
        } else {
            handler(News::Event(report));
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
