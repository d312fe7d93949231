//! Prints the value that each prop and option really has when an app leaves it out.
//! `cargo xtask` puts these values in the manual and in the API snapshot.

use crate::bridge::{Fields, Listener, Shown};
use crate::history::owner::KeepPosition;
use crate::*;
use dioxus::prelude::*;

const NONE: &str = "none";

/// Implements `Shown` for each type, with the value under the given name.
macro_rules! shown {
    ($($type:ty: |$value:pat_param| $text:expr,)*) => {
        $(impl Shown for $type {
            fn shown(&self) -> String {
                let $value = self;
                $text.into()
            }
        })*
    };
}

/// For types of which only the empty value is a default so far.
fn none_if(is_empty: bool) -> &'static str {
    assert!(is_empty, "a default is no longer empty: write here how to show it");
    NONE
}

fn has_only_defaults<T: Fields + Default>(value: &T) -> bool {
    value.fields() == T::default().fields()
}

fn is_blank<T: Fields>(value: &T) -> bool {
    value.fields().iter().all(|(_, shown)| shown == NONE)
}

shown! {
    bool: |is_on| if *is_on { "on" } else { "off" },
    f64: |number| number.to_string(),
    String: |text| if text.is_empty() { NONE.into() } else { format!("{text:?}") },
    UpDown: |pair| match [Direction::Up, Direction::Down].map(|way| pair.get(way)) {
        [up, down] if up == down => up.to_string(),
        [up, down] => format!("{up}, {down}"),
    },
    BarMode: |mode| format!("BarMode::{mode:?}"),
    Boundary: |boundary| format!("Boundary::{boundary:?}"),
    Edge: |edge| format!("Edge::{edge:?}"),
    StickyOffset: |offset| format!("StickyOffset::{offset:?}"),
    TabBarMode: |mode| format!("TabBarMode::{mode:?}"),
    Easing: |easing| if *easing == Easing::EASE_IN_OUT { "Easing::EASE_IN_OUT".into() } else { format!("{easing:?}") },
    Vec<MinimapLayer>: |layers| Vec::from_iter(layers.iter().map(Shown::shown)).join("; "),
    Vec<FloatingMenuItem>: |items| none_if(items.is_empty()),
    Vec<Attribute>: |attributes| none_if(attributes.is_empty()),
    Element: |element| none_if(*element == VNode::empty()),
    HeadroomClasses: |classes| none_if(is_blank(classes)),
    StickyClasses: |classes| none_if(is_blank(classes)),
    ScrollSpyOptions: |options| none_if(has_only_defaults(options)),
    KeepPosition: |keep| none_if(!keep.is_given()),
    AsyncHandler: |_| "required",
}

impl<T> Shown for Option<T> {
    fn shown(&self) -> String {
        none_if(self.is_none()).into()
    }
}

impl<T> Shown for Listener<T> {
    fn shown(&self) -> String {
        none_if(matches!(self, Self::None)).into()
    }
}

impl<T: Shown> Shown for Value<T> {
    fn shown(&self) -> String {
        self.0.shown()
    }
}

fn print<T: Fields>(value: T) {
    let owner = std::any::type_name::<T>().rsplit("::").next().unwrap_or_default();
    for (name, shown) in value.fields() {
        println!("default {owner}.{name} = {shown}");
    }
}

/// Stands in for the component that takes these props.
fn Print<Props: Fields>(props: Props) -> Element {
    print(props);
    VNode::empty()
}

fn PrintMinimap(mut props: MinimapProps) -> Element {
    props.layers = Value(MinimapLayer::or_default(props.layers.0));
    Print(props)
}

fn EveryComponent() -> Element {
    macro_rules! with_no_props {
        ($($props:ident)*) => { [$(rsx! { Print::<$props> {} }),*].into_iter() };
    }
    let others = with_no_props! {
        BackToTopProps CollapsingHeroProps FocusRingProps HeadroomProps FloatingMenuProps
        FollowEndProps NavDropdownProps NavbarProps RevealProps ScrollLockProps ScrollProgressProps
        ScrollRestorationProps SectionDotsProps SectionProps SentinelProps SideNavProps StickyProps
        TabBarProps TableOfContentsProps
    };
    rsx! {
        {others}
        Print::<KeepPlaceProps> { name: "" }
        Print::<LoadMoreProps> { on_load: |()| {} }
        Print::<PullToRefreshProps> { on_refresh: |()| {} }
        PrintMinimap {}
    }
}

#[test]
#[ignore = "it checks nothing by itself: `cargo xtask test api` reads what it prints"]
fn print_defaults() {
    macro_rules! print_options {
        ($($options:ident)*) => { $(print($options::new());)* };
    }
    print_options! {
        DismissOptions HeadroomOptions LoadMoreOptions RevealOptions ScrollLockOptions
        ScrollNavigatorOptions ScrollOptions ScrollProgressOptions ScrollSpyOptions SentinelOptions
        StickyOptions
    }
    VirtualDom::new(EveryComponent).rebuild_in_place();
}
