//! What the kit sends to each `Document`.

use dioxus::core::NoOpMutations;
use dioxus::document::{Document, Eval, EvalError, Evaluator};
use dioxus::prelude::*;
use dioxus::signals::{AnyStorage, Owner};
use dioxus_headroom::{Headroom, Reveal, Sticky};
use serde_json::Value;
use std::cell::RefCell;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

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
        self.scripts.borrow().iter().filter(|script| script.contains(text)).count()
    }
}

/// Returns how many times the app had edits to make, each of which is a frame on desktop.
fn run_to_idle(dom: &mut VirtualDom) -> usize {
    dom.rebuild_in_place();
    let has_work = |_: &usize| {
        let poll =
            std::pin::pin!(dom.wait_for_work()).poll(&mut Context::from_waker(Waker::noop()));
        dom.render_immediate(&mut NoOpMutations);
        poll.is_ready()
    };
    (0..1000).take_while(has_work).count()
}

#[test]
fn widgets_that_mount_together_make_one_batch() {
    let page = Page::new();
    let app = || rsx! { for _ in 0..200 { Reveal {} } Headroom {} };
    let mut dom = VirtualDom::new(app).with_root_context::<Rc<dyn Document>>(page.clone());
    assert_eq!(run_to_idle(&mut dom), 1);
    // The first starts the script.
    assert_eq!((page.scripts.borrow().len(), page.count("widgets.headroom=")), (2, 1));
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
        ["=webview(", "widgets.headroom=", "widgets.sticky="].map(|text| page.count(text))
    });
    assert_eq!(found, [[1, 1, 0], [1, 0, 1]]);
}
