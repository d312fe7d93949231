//! Uses every component, prop, hook, option and method that the second release added.

use dioxus::prelude::*;
use dioxus_headroom::*;

static WIDE: GlobalSignal<f64> = Signal::global(|| 600.0);

pub fn app() -> Element {
    rsx! { Frame {} Events {} Handles {} Hooks {} }
}

#[component]
fn Frame() -> Element {
    let pull: PullToRefreshHandle = use_pull_to_refresh_handle();
    let handler: EventHandler = use_callback(|()| {});
    let own = AsyncHandler::from(handler);
    let _: bool = own == own.clone();
    let (onclick, onmounted) = (move |_: MouseEvent| pull.refresh(), move |_: MountedEvent| {});
    let hero = rsx! {
        CollapsingHero {
            backdrop: rsx! { "Backdrop" },
            parallax: 0.3,
            settle: true,
            stretch: true,
            scroller: "#pane",
            onclick,
            onmounted,
            class: "hero",
            "Hero"
        }
    };
    rsx! {
        ScrollRestoration { keep_on_query_change: true, move_focus: false, scroller: "#pane" }
        Headroom { large_title: hero, onclick, onmounted, scroller: None::<String>, media: Some("screen") }
        PullToRefresh {
            on_refresh: move |()| async {},
            handle: pull,
            threshold: 80,
            disabled: false,
            indicator: rsx! { "Indicator" },
            refreshing_label: "Busy",
            finished_label: "Done",
            scroller: "#pane",
            onclick,
            onmounted,
            class: "pull",
            "Refreshing {pull.is_refreshing()}"
        }
        LoadMore {
            on_load: move |()| async { dioxus::Ok(()) },
            edge: Edge::Top,
            margin: 200,
            disabled: false,
            scroller: "#pane",
            onclick,
            onmounted,
            class: "more",
            "Loading"
        }
        LoadMore { on_load: move |()| {} }
        LoadMore { on_load: handler }
        LoadMore { on_load: own }
        TabBar {
            mode: TabBarMode::Shrink,
            action: rsx! { "Compose" },
            clear_content: false,
            label: "Places",
            scroller: "#pane",
            onclick,
            onmounted,
            class: "tabs",
            "Tabs"
        }
        TabBar { mode: [TabBarMode::Stay, TabBarMode::Hide, TabBarMode::default()][1] }
        BackToTop { distance: &WIDE, label: "Up", scroller: "#pane", onclick, onmounted, class: "up", "Top" }
    }
}

#[component]
fn Events() -> Element {
    let (onclick, onmounted) = (move |_: MouseEvent| {}, move |_: MountedEvent| {});
    let (open, width) = (use_signal(|| false), use_store(|| 500.0));
    let writable: WriteSignal<bool> = use_hook(|| open.into());
    rsx! {
        Navbar { open, breakpoint: width, scroller: "#pane", onclick, onmounted,
            NavDropdown { label_element: rsx! { "Rich label" }, open: writable, scroller: "#pane", onclick, onmounted }
        }
        SideNav { open: Some(false), scroller: "#pane", onclick, onmounted }
        FloatingMenu { items: Vec::new(), open: false, scroller: "#pane", onclick, onmounted }
        FocusRing { onclick, onmounted }
        Minimap { scroller: "#pane", onclick, onmounted }
        Section { id: 7, scroller: "#pane", onclick, onmounted }
    }
}

#[component]
fn Handles() -> Element {
    let (onclick, onmounted) = (move |_: MouseEvent| {}, move |_: MountedEvent| {});
    let sticky: StickyHandle = use_sticky_handle();
    let sentinel: SentinelHandle = use_sentinel_handle();
    let reveal: RevealHandle = use_reveal_handle();
    let progress: ScrollProgressHandle = use_scroll_progress_handle();
    let (contents, dots): (ScrollSpyHandle, _) = (use_scroll_spy_handle(), use_scroll_spy_handle());
    rsx! {
        Sticky { handle: sticky, scroller: "#pane", onclick, onmounted }
        Sentinel { handle: sentinel, scroller: "#pane", onclick, onmounted }
        Reveal { handle: reveal, scroller: "#pane", onclick, onmounted }
        ScrollProgress { handle: progress, scroller: "#pane", onclick, onmounted }
        TableOfContents { handle: contents, all_headings: true, scroller: "#pane", onclick, onmounted }
        SectionDots { handle: dots, scroller: "#pane", onclick, onmounted }
    }
}

#[component]
fn Hooks() -> Element {
    let scroll: ScrollHandle = use_scroll(ScrollOptions::new().scroller("#pane").clone());
    let _: [f64; 2] = [scroll.distance_to_start(), scroll.distance_to_end()];
    let _: (Option<Direction>, bool, f64) = (scroll.direction(), scroll.is_scrolling(), scroll.speed());
    let onclick = move |_| _ = [scroll.scroll_to(10.0), scroll.jump_to(10.0)];
    let _ = (
        ScrollOptions::default(),
        HeadroomOptions::default().mode(BarMode::Follow),
        DismissOptions::default().scroller("#pane"),
        RevealOptions::default().scroller("#pane"),
        ScrollProgressOptions::default().scroller("#pane"),
        ScrollSpyOptions::default().all_headings(true).scroller("#pane"),
        SentinelOptions::default().scroller("#pane"),
        StickyOptions::default().scroller("#pane"),
    );
    rsx! { button { onclick, "Position {scroll.position()}" } }
}

/// Wrappers name the props' types, and read and change their fields.
fn wrappers() {
    let _: fn(BackToTopProps) -> Element = BackToTop;
    let _: fn(CollapsingHeroProps) -> Element = CollapsingHero;
    let _: fn(LoadMoreProps) -> Element = LoadMore;
    let _: fn(PullToRefreshProps) -> Element = PullToRefresh;
    let _: fn(ScrollRestorationProps) -> Element = ScrollRestoration;
    let _: fn(TabBarProps) -> Element = TabBar;
    let _ = |mut props: LoadMoreProps| {
        let _: (&f64, AsyncHandler) = (props.margin.get(), props.on_load.clone());
        props.disabled = const { Value::new(true) };
        let _: Edge = props.edge.into_inner();
    };
}
