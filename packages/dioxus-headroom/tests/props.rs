//! The forms that props and options accept.

use dioxus::prelude::*;
use dioxus_headroom::*;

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
fn a_hook_reruns_when_a_signal_in_its_options_changes() {
    static OFFSET: GlobalSignal<f64> = Signal::global(|| 0.0);
    static RUNS: GlobalSignal<u32> = Signal::global(|| 0);
    let mut dom = VirtualDom::new(|| {
        let media = use_signal(|| String::from("print"));
        use_headroom(
            HeadroomOptions::new().offset(&OFFSET).media(media).reveal_at_end(None).tolerance(5),
        );
        *RUNS.write() += 1;
        VNode::empty()
    });
    dom.rebuild_in_place();
    dom.in_scope(ScopeId::ROOT, || *OFFSET.write() = 50.0);
    dom.render_immediate_to_vec();
    assert_eq!(dom.in_scope(ScopeId::ROOT, || *RUNS.peek()), 2);
}

#[test]
fn a_text_prop_takes_an_option_and_whatever_can_be_displayed() {
    let html = html_of(|| {
        let (signal, none) = (use_signal(|| "Signal".to_string()), None::<String>);
        rsx! {
            TabBar { label: Some("Given") }
            TabBar { label: none }
            TabBar { label: 42 }
            TabBar { label: signal }
            TabBar { label: "{signal}s" }
        }
    });
    let labels = html.split("aria-label=\"").skip(1).filter_map(|rest| rest.split('"').next());
    assert_eq!(Vec::from_iter(labels), ["Given", "Tabs", "42", "Signal", "Signals"]);
}

#[test]
fn the_parts_of_a_frame_need_no_other_prop_and_call_nothing_on_the_server() {
    let html = html_of(|| {
        let scroll = use_scroll(ScrollOptions::new());
        let handler: EventHandler = use_callback(|()| panic!("called"));
        rsx! {
            BackToTop {}
            TabBar { a { href: "/", "Home" } }
            PullToRefresh { on_refresh: move |()| async move { handler.call(()) }, "At {scroll.position()}" }
            LoadMore { on_load: handler }
        }
    });
    assert!(["Back to top", "Home", "At 0"].iter().all(|text| html.contains(text)), "{html}");
}
