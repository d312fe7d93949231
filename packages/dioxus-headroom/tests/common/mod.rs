use dioxus::core::NoOpMutations;
use dioxus::prelude::*;
use std::task::{Context, Waker};

/// Renders the app, and runs its tasks and effects until none is left. Returns how many times it had
/// edits to make, each of which is a frame on desktop.
pub fn run_to_idle(dom: &mut VirtualDom) -> usize {
    dom.rebuild_in_place();
    finish_work(dom)
}

/// The same for an app that has been rendered.
pub fn finish_work(dom: &mut VirtualDom) -> usize {
    const TOO_MANY: usize = 20;
    let has_work = |_: &usize| {
        let poll =
            std::pin::pin!(dom.wait_for_work()).poll(&mut Context::from_waker(Waker::noop()));
        dom.render_immediate(&mut NoOpMutations);
        poll.is_ready()
    };
    let renders = (0..TOO_MANY).take_while(has_work).count();
    assert!(renders < TOO_MANY, "the app never goes idle");
    renders
}
