//! What the kit sends to each `Document`.

mod common;

use common::run_to_idle;
use dioxus::document::{Document, Eval, EvalError, Evaluator};
use dioxus::prelude::*;
use dioxus::signals::{AnyStorage, Owner};
use dioxus_headroom::{Headroom, Reveal, Sticky};
use serde_json::Value;
use std::cell::RefCell;
use std::rc::Rc;
use std::task::{Context, Poll};

/// A page that keeps its scripts, and never answers.
struct Page {
    scripts: RefCell<Vec<String>>,
    owner: Owner,
}

struct Silence;

impl Evaluator for Silence {
    fn poll_join(&mut self, _: &mut Context<'_>) -> Poll<Result<Value, EvalError>> {
        Poll::Pending
    }

    fn poll_recv(&mut self, _: &mut Context<'_>) -> Poll<Result<Value, EvalError>> {
        Poll::Pending
    }

    fn send(&self, _: Value) -> Result<(), EvalError> {
        Ok(())
    }
}

impl Document for Page {
    fn eval(&self, script: String) -> Eval {
        self.scripts.borrow_mut().push(script);
        Eval::new(self.owner.insert(Box::new(Silence) as _))
    }
}

impl Page {
    fn new() -> Rc<Self> {
        Rc::new(Self { scripts: RefCell::default(), owner: UnsyncStorage::owner() })
    }

    fn count(&self, text: &str) -> usize {
        self.scripts.borrow().iter().map(|script| script.matches(text).count()).sum()
    }
}

#[test]
fn widgets_that_mount_together_make_one_batch() {
    let page = Page::new();
    let app = || rsx! { for _ in 0..200 { Reveal {} } Headroom {} };
    let mut dom = VirtualDom::new(app).with_root_context::<Rc<dyn Document>>(page.clone());
    assert_eq!(run_to_idle(&mut dom), 1);
    // The first starts the script.
    assert_eq!((page.scripts.borrow().len(), page.count("scripts.headroom=")), (2, 1));
    assert_eq!(dioxus::ssr::render(&dom).matches("data-hr-reveal=").count(), 200);
}

#[component]
fn Window(index: usize, children: Element) -> Element {
    use_context_provider(|| consume_context::<[Rc<Page>; 2]>()[index].clone() as Rc<dyn Document>);
    children
}

#[test]
fn each_document_has_a_host_of_its_own() {
    let pages = [Page::new(), Page::new()];
    let app = || {
        rsx! {
            Window { index: 0, Headroom {} Reveal {} }
            Window { index: 1, Sticky {} }
        }
    };
    run_to_idle(&mut VirtualDom::new(app).with_root_context(pages.clone()));
    let found = pages.map(|page| {
        ["scripts.webview=", "scripts.headroom=", "scripts.sticky="].map(|text| page.count(text))
    });
    assert_eq!(found, [[1, 1, 0], [1, 0, 1]]);
}

#[test]
fn a_script_that_several_widgets_need_is_sent_once() {
    let page = Page::new();
    let app = || rsx! { Headroom {} Sticky {} };
    run_to_idle(&mut VirtualDom::new(app).with_root_context::<Rc<dyn Document>>(page.clone()));
    let sent = ["helpers", "slide", "disclosure"]
        .map(|name| page.count(&format!("scripts.shared_{name}=")));
    assert_eq!(sent, [1, 1, 0]);
}
