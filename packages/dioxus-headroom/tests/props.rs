//! The forms that props and options accept.

mod common;

use common::run_to_idle;
use dioxus::core::NoOpMutations;
use dioxus::prelude::*;
use dioxus_headroom::*;
use std::sync::atomic::{AtomicU32, Ordering};

static EDGE: GlobalSignal<Edge> = Signal::global(|| Edge::Bottom);

fn html_of(app: fn() -> Element) -> String {
    let mut dom = VirtualDom::new(app);
    dom.rebuild_in_place();
    dioxus::ssr::render(&dom)
}

#[component]
fn Wrapper(#[props(default = Value::new(Edge::Top), into)] edge: Value<Edge>) -> Element {
    rsx! { Headroom { edge, "{edge.get():?}" } }
}

#[test]
fn a_value_comes_from_any_kind_of_signal_and_can_be_passed_on() {
    let html = html_of(|| {
        let (signal, store) = (use_signal(|| Edge::Bottom), use_store(|| Edge::Bottom));
        let memo = use_memo(move || *signal.read());
        rsx! {
            Wrapper {}
            Wrapper { edge: Edge::Bottom }
            Wrapper { edge: signal }
            Wrapper { edge: memo }
            Wrapper { edge: store }
            Wrapper { edge: &EDGE }
        }
    });
    let counts =
        [">Top<", ">Bottom<", "<div data-hr-bar=\"bottom\""].map(|text| html.matches(text).count());
    assert_eq!(counts, [1, 5, 5]);
}

#[test]
fn a_hook_reruns_when_a_signal_in_its_options_changes_and_not_otherwise() {
    static OFFSET: GlobalSignal<f64> = Signal::global(|| 0.0);
    static RUNS: AtomicU32 = AtomicU32::new(0);
    let mut dom = VirtualDom::new(|| {
        let media = use_signal(|| String::from("print"));
        use_headroom(
            HeadroomOptions::new().offset(&OFFSET).media(media).reveal_at_end(None).tolerance(5),
        );
        RUNS.fetch_add(1, Ordering::Relaxed);
        VNode::empty()
    });
    dom.rebuild_in_place();
    let runs = [None, Some(50.0), None].map(|offset| {
        if let Some(offset) = offset {
            dom.in_scope(ScopeId::ROOT, || *OFFSET.write() = offset);
        }
        dom.render_immediate(&mut NoOpMutations);
        RUNS.load(Ordering::Relaxed)
    });
    assert_eq!(runs, [1, 2, 2]);
}

#[test]
fn the_parts_of_a_frame_need_no_other_prop_and_call_nothing_where_no_script_runs() {
    static CALLS: AtomicU32 = AtomicU32::new(0);
    let mut dom = VirtualDom::new(|| {
        let scroll = use_scroll(ScrollOptions::new());
        let handler: EventHandler = use_callback(|()| _ = CALLS.fetch_add(1, Ordering::Relaxed));
        rsx! {
            BackToTop {}
            TabBar { a { href: "/", "Home" } }
            PullToRefresh { on_refresh: move |()| async move { handler.call(()) }, "At {scroll.position()}" }
            LoadMore { on_load: handler }
        }
    });
    // A handler would be called from a task or an effect, so those must have run.
    run_to_idle(&mut dom);
    let html = dioxus::ssr::render(&dom);
    assert!(["Back to top", "Home", "At 0"].iter().all(|text| html.contains(text)), "{html}");
    assert!(html.contains("data-hr-load_more="), "the widgets have not mounted: {html}");
    assert_eq!(CALLS.load(Ordering::Relaxed), 0);
}

#[test]
fn keep_position_takes_a_closure_that_reads_a_signal_or_a_callback() {
    let html = html_of(|| {
        let keeps = use_signal(|| true);
        let callback = use_callback(move |_: (String, String)| keeps());
        rsx! {
            ScrollRestoration { keep_position: move |_: (String, String)| keeps() }
            ScrollRestoration { keep_position: callback }
            ScrollRestoration { keep_position: Some(callback) }
        }
    });
    assert_eq!(html.matches("<template").count(), 3);
}

#[test]
fn loading_takes_a_bool_a_signal_or_a_resource_and_follows_the_resource() {
    static HAS_ANSWER: GlobalSignal<bool> = Signal::global(|| false);
    static RUNS: AtomicU32 = AtomicU32::new(0);
    #[component]
    fn Counted(request: Resource<()>) -> Element {
        use_load_more(LoadMoreOptions::new().loading(request).failed(false), |()| {});
        RUNS.fetch_add(1, Ordering::Relaxed);
        VNode::empty()
    }
    let mut dom = VirtualDom::new(|| {
        let flag = use_signal(|| false);
        let memo = use_memo(move || !flag());
        let request = use_resource(|| async {
            if !HAS_ANSWER() {
                std::future::pending::<()>().await;
            }
        });
        rsx! {
            LoadMore { on_load: |()| {}, loading: true, failed: false }
            LoadMore { on_load: |()| {}, loading: flag, failed: memo }
            LoadMore { on_load: |()| {}, loading: memo, failed: flag }
            LoadMore { on_load: |()| {}, loading: &HAS_ANSWER }
            LoadMore { on_load: |()| {}, loading: request }
            Counted { request }
        }
    });
    run_to_idle(&mut dom);
    let before = RUNS.load(Ordering::Relaxed);
    dom.in_scope(ScopeId::ROOT, || *HAS_ANSWER.write() = true);
    common::finish_work(&mut dom);
    assert!(RUNS.load(Ordering::Relaxed) > before, "the end of the request went unheard");
}
