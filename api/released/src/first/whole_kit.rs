//! Uses every component, prop, hook, option and method of `dioxus-headroom`.

use dioxus::html::geometry::PixelsRect;
use dioxus::prelude::*;
use dioxus_headroom::*;
use std::rc::Rc;
use std::time::Duration;

pub fn app() -> Element {
    rsx! { Bars {} Boxes {} Menus {} Reading {} Hooks {} Tracking {} }
}

#[component]
fn Bars() -> Element {
    let handle: HeadroomHandle = use_headroom_handle();
    let (signal, memo) = (use_signal(|| false), use_memo(|| 12.0));
    let read_only: ReadSignal<f64> = use_hook(|| memo.into());
    let classes = HeadroomClasses::new()
        .base("a")
        .resting("b")
        .pinned("c")
        .unpinned("d")
        .at_top("e")
        .not_at_top("f")
        .at_end("g")
        .not_at_end("h")
        .frozen("i")
        .instant(String::from("j"));
    let selector = String::from("#pane");
    rsx! {
        Headroom {
            edge: Edge::Top,
            offset: 100,
            tolerance: UpDown::new(20.0, 5.0),
            min_speed: memo,
            mode: BarMode::Follow,
            progress_distance: read_only,
            reveal_at_end: true,
            reveal_near_edge: 20,
            always_pinned: signal,
            disabled: false,
            media: "(min-width: 1px)",
            scroller: selector.clone(),
            motion: true,
            share_height: true,
            classes,
            large_title: rsx! { "Large title" },
            handle,
            wrapper_class: "outer {selector}",
            wrapper_style: "height: 100px",
            on_change: move |status: HeadroomStatus| {
                let HeadroomStatus { state, direction, at_top, at_end, .. } = status;
                let _: (BarState, Option<Direction>, bool, bool) = (state, direction, at_top, at_end);
            },
            on_pin: move |()| {},
            on_unpin: move |_| {},
            on_rest: move |()| async {},
            on_top: move |()| {},
            on_leave_top: move |()| {},
            on_end: move |()| {},
            on_leave_end: move |()| {},
            class: "bar",
            background: "gold",
            "data-own": "",
            InBar {}
        }
        Headroom { edge: Edge::Bottom, mode: BarMode::FollowAndSettle, offset: 1.5, classes: HeadroomClasses::headroom_js() }
        Headroom { mode: BarMode::Slide, reveal_at_end: None, classes: HeadroomClasses::react_headroom() }
        Headroom { reveal_at_end: Some(false), classes: HeadroomClasses::peek(), attributes: Vec::new() }
    }
}

#[component]
fn InBar() -> Element {
    let bar = use_context::<HeadroomHandle>();
    let _: [bool; 4] = [bar.at_top(), bar.at_end(), bar.is_held(), bar.is_collapsed()];
    let _: (Option<Direction>, f64, f64) = (bar.direction(), bar.progress(), bar.visible_height());
    let onclick = move |_| {
        let _hold: HeadroomHold = bar.hold();
        let _: [(); 4] = [bar.pin(), bar.unpin(), bar.freeze(), bar.unfreeze()];
    };
    rsx! { button { onclick, "{bar.state():?} {bar.is_shown()}" } }
}

#[component]
fn Boxes() -> Element {
    rsx! {
        Sticky {
            edge: Edge::Top,
            top_offset: StickyOffset::HeightOf("#head".into()),
            bottom_offset: StickyOffset::Pixels(8.0),
            boundary: Boundary::BottomOf("#text".into()),
            disabled: false,
            media: "screen",
            frozen: false,
            z_index: 3,
            classes: StickyClasses::new().resting("a").stuck("b").travelling("c").ended("d"),
            on_change: move |state: StickyState| _ = state.is_stuck(),
            width: "30%",
            InBox {}
        }
        Sticky { top_offset: 10, bottom_offset: StickyOffset::Bars, boundary: 900.0, z_index: None }
        Sticky { top_offset: 10.5, boundary: Boundary::Pixels(900.0) }
        Sticky { boundary: Boundary::Parent }
        Sentinel { target: "#hero", margin: -50, hysteresis: 8.0, on_change: move |_: bool| {}, id: "line", "Line" }
        ScrollLock { disabled: true, scroller: "#pane", keep_scrollbar: true }
        FocusRing { within: true, target: "label", class: "ring", input {} }
    }
}

#[component]
fn InBox() -> Element {
    let sticky = use_context::<StickyHandle>();
    let StickyMeasurements { rect, container, position, .. } = sticky.measurements();
    let _: (PixelsRect, PixelsRect, f64) = (rect, container, position);
    let _: (StickyState, bool) = (sticky.state(), sticky.is_stuck());
    rsx! { "Related" }
}

#[component]
fn Menus() -> Element {
    let handle: MenuHandle = use_menu_handle();
    let (more, side, floating) = (use_menu_handle(), use_menu_handle(), use_menu_handle());
    let items = [FloatingMenuItem::new("/music", String::from("Music"))
        .icon(rsx! { "M" })
        .submenu([FloatingMenuItem::new("/jazz", "Jazz")])];
    let onclick = move |_| {
        let _: (bool, [(); 3]) = (handle.is_open(), [handle.open(), handle.close(), handle.toggle()]);
    };
    rsx! {
        button { onclick }
        Navbar {
            brand: rsx! { "Brand" },
            breakpoint: 600,
            label: "Main",
            toggle_label: "Menu",
            toggle_icon: rsx! { "=" },
            skip_to: "text",
            skip_label: "Skip",
            handle,
            on_change: move |_: bool| {},
            class: "nav",
            NavDropdown { label: "More", hold_bar: false, handle: more, on_change: move |_: bool| {}, class: "more", "Links" }
            NavDropdown { label: String::from("Owned") }
            NavDropdown { label: "Formatted {handle.is_open()}" }
        }
        SideNav {
            breakpoint: 900.0,
            label: "Pages",
            toggle: true,
            toggle_label: "Open",
            toggle_icon: rsx! { "=" },
            close_label: "Close",
            handle: side,
            on_change: move |_: bool| {},
            class: "side",
            "Links"
        }
        FloatingMenu {
            items,
            current: "/jazz",
            breakpoint: 500,
            label: "Menu",
            handle: floating,
            on_change: move |_: bool| {},
            on_select: move |_: String| {},
            class: "float",
        }
    }
}

#[component]
fn Reading() -> Element {
    use_bar_themes();
    rsx! {
        TableOfContents {
            selector: "h2",
            offset: 20,
            marker: true,
            follow_hash: true,
            label: "Contents",
            on_change: move |_: Option<SectionInfo>| {},
            class: "toc",
        }
        SectionDots { selector: "section", offset: 20, label: "Sections", class: "dots" }
        Section { id: "one", theme: "dark", class: "part", "Chapter" }
        ScrollProgress { target: "#text", label: "Progress", class: "gauge" }
        Minimap { layers: vec![MinimapLayer::new("p", String::from("red"))], class: "map" }
        Reveal { margin: 100, repeat: true, lazy: false, on_change: move |_: bool| {}, class: "card", "Card" }
    }
}

#[component]
fn Hooks() -> Element {
    let bar: HeadroomHandle = use_headroom(
        HeadroomOptions::new()
            .edge(Edge::Top)
            .offset(400)
            .tolerance(UpDown::new(1.0, 2.0))
            .min_speed(10.0)
            .progress_distance(50)
            .reveal_at_end(true)
            .reveal_at_end(None)
            .reveal_near_edge(4.0)
            .always_pinned(false)
            .disabled(false)
            .media("screen")
            .scroller(String::new())
            .share_height(false)
            .classes(HeadroomClasses::default())
            .on_change(|_: HeadroomStatus| {})
            .on_pin(|()| {})
            .on_unpin(|()| {})
            .on_rest(|()| {})
            .on_top(|()| {})
            .on_leave_top(|()| {})
            .on_end(|()| {})
            .on_leave_end(|()| {})
            .clone(),
    );
    let sticky: StickyHandle = use_sticky(
        StickyOptions::new()
            .edge(Edge::Bottom)
            .top_offset(10)
            .bottom_offset(StickyOffset::default())
            .boundary(Boundary::default())
            .disabled(false)
            .media("screen")
            .frozen(false)
            .z_index(2)
            .classes(StickyClasses::default())
            .observe_only(true)
            .on_change(|_: StickyState| {}),
    );
    let sentinel: SentinelHandle = use_sentinel(
        SentinelOptions::new().target("#hero").margin(1).hysteresis(2.0).on_change(|_: bool| {}),
    );
    let reveal: RevealHandle =
        use_reveal(RevealOptions::new().margin(1.0).repeat(true).on_change(|_: bool| {}));
    let dismiss: DismissHandle = use_dismiss(
        DismissOptions::new()
            .disabled(false)
            .outside_press(true)
            .escape(true)
            .iframe(true)
            .scroll_distance(20.0)
            .ignore("#own")
            .on_dismiss(|reason| {
                use DismissReason::*;
                let _ = [OutsidePress, Escape, Iframe, Scroll].contains(&reason);
            }),
    );
    let reading: ScrollProgressHandle =
        use_scroll_progress(ScrollProgressOptions::new().target("#text"));
    let () =
        use_scroll_lock(ScrollLockOptions::new().disabled(true).scroller("").keep_scrollbar(true));
    let _: (bool, bool, f64) = (sentinel.is_passed(), reveal.is_shown(), reading.progress());
    rsx! {
        div { ..bar.attributes() }
        div { ..sticky.attributes() }
        div { ..sentinel.attributes() }
        div { ..reveal.attributes() }
        div { ..dismiss.attributes() }
    }
}

#[component]
fn Tracking() -> Element {
    let options = ScrollSpyOptions::new()
        .selector("h2")
        .offset(10)
        .threshold(0.5)
        .on_change(|_: Option<SectionInfo>| {})
        .on_enter(|SectionInfo { id, title, index, level, .. }| {
            let _: (String, String, usize, u8) = (id, title, index, level);
        })
        .on_exit(|_: SectionInfo| {});
    let spy: ScrollSpyHandle = use_scroll_spy(options.clone());
    let _: (Option<SectionInfo>, Rc<[SectionInfo]>, Vec<SectionInfo>) =
        (spy.active(), spy.sections(), spy.visible());
    let navigator: ScrollNavigatorHandle = use_scroll_navigator(
        ScrollNavigatorOptions::new()
            .spy(options)
            .duration(Duration::from_millis(300))
            .easing(Easing::EASE_OUT)
            .follow_hash(true)
            .keyboard_paging(true)
            .snap(true)
            .on_before(|Navigation { section, position, .. }| {
                let _: (Option<SectionInfo>, f64) = (section, position);
            })
            .on_after(|_: Navigation| {})
            .on_interrupted(|_: Navigation| {}),
    );
    let _: (bool, ScrollSpyHandle) = (navigator.is_moving(), navigator.spy());
    let onclick = move |_| {
        let _: [(); 2] = [navigator.next(), navigator.previous()];
        let results: [Result<(), NavigationError>; 6] = [
            navigator.go_to(1),
            navigator.go_to("one"),
            navigator.go_to(String::from("one")),
            navigator.go_to(ScrollTarget::Index(0)),
            navigator.go_to(ScrollTarget::Id("one".into())),
            navigator.go_to(ScrollTarget::Position(10.0)),
        ];
        for error in results.into_iter().filter_map(Result::err) {
            use NavigationError::*;
            let _ = [IndexOutOfRange, EmptyId, InvalidPosition].contains(&error);
            let _: Box<dyn std::error::Error> = error.into();
        }
    };
    rsx! { button { onclick } }
}

/// Wrappers name the props' types, and read and pass on their fields.
fn wrappers() {
    let _: fn(HeadroomProps) -> Element = Headroom;
    let _: fn(StickyProps) -> Element = Sticky;
    let _: fn(SentinelProps) -> Element = Sentinel;
    let _: fn(ScrollLockProps) -> Element = ScrollLock;
    let _: fn(FocusRingProps) -> Element = FocusRing;
    let _: fn(NavbarProps) -> Element = Navbar;
    let _: fn(NavDropdownProps) -> Element = NavDropdown;
    let _: fn(SideNavProps) -> Element = SideNav;
    let _: fn(FloatingMenuProps) -> Element = FloatingMenu;
    let _: fn(TableOfContentsProps) -> Element = TableOfContents;
    let _: fn(SectionDotsProps) -> Element = SectionDots;
    let _: fn(SectionProps) -> Element = Section;
    let _: fn(ScrollProgressProps) -> Element = ScrollProgress;
    let _: fn(MinimapProps) -> Element = Minimap;
    let _: fn(RevealProps) -> Element = Reveal;
    let _ = |props: HeadroomProps| -> (Value<bool>, String) { (props.disabled, props.media) };
    let _ = |props: HeadroomProps| rsx! { Headroom { ..props } };
}
