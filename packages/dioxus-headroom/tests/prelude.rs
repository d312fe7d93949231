//! The kit can be glob-imported beside the Dioxus prelude: a shared name would not compile here.

use dioxus::prelude::*;
use dioxus_headroom::*;
use std::fs;
use std::path::Path;

macro_rules! names {
    ($($name:ident)*) => {
        #[expect(unused_imports, reason = "importing is the check")]
        use self::{$($name as _),*};
        const NAMES: &[&str] = &[$(stringify!($name)),*];
    };
}

names! {
    AsyncHandler BackToTop BackToTopProps BarMode BarState Boundary CollapsingHero
    CollapsingHeroProps Direction DismissHandle DismissOptions DismissReason Easing Edge
    FloatingMenu FloatingMenuItem FloatingMenuProps FocusRing FocusRingProps FollowEnd
    FollowEndHandle FollowEndProps Headroom
    HeadroomClasses HeadroomHandle HeadroomHold HeadroomOptions HeadroomProps HeadroomStatus
    KeepPlace KeepPlaceProps LoadMore LoadMoreHandle LoadMoreOptions LoadMoreProps
    MenuHandle Minimap MinimapLayer MinimapProps NavDropdown NavDropdownProps
    Navbar NavbarProps Navigation NavigationError PullToRefresh PullToRefreshHandle
    PullToRefreshProps Reveal RevealHandle RevealOptions RevealProps ScrollHandle ScrollLock
    ScrollLockOptions ScrollLockProps ScrollNavigatorHandle ScrollNavigatorOptions ScrollOptions
    ScrollProgress ScrollProgressHandle ScrollProgressOptions ScrollProgressProps ScrollRestoration
    ScrollRestorationProps ScrollSpyHandle ScrollSpyOptions ScrollTarget Section SectionDots
    SectionDotsProps SectionInfo SectionProps Sentinel SentinelHandle SentinelOptions SentinelProps
    SideNav SideNavProps Sticky StickyClasses StickyHandle StickyMeasurements StickyOffset
    StickyOptions StickyProps StickyState TabBar TabBarMode TabBarProps TableOfContents
    TableOfContentsProps UpDown Value use_bar_themes use_dismiss use_follow_end_handle
    use_headroom use_headroom_handle
    use_load_more use_load_more_handle
    use_menu_handle use_pull_to_refresh_handle use_reveal use_reveal_handle use_scroll
    use_scroll_lock use_scroll_navigator use_scroll_progress use_scroll_progress_handle
    use_scroll_spy use_scroll_spy_handle use_sentinel use_sentinel_handle use_sticky
    use_sticky_handle
}

/// The names in the `pub use` lines of the files in a folder.
fn exported(folder: &Path) -> Vec<String> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let names_in = |path: &Path| {
        let text = fs::read_to_string(path).unwrap();
        let lists = text
            .split("\npub use ")
            .skip(1)
            .filter_map(|rest| rest.split(';').next()?.rsplit("::").next());
        let words = lists.flat_map(|list| list.split(|c: char| !c.is_alphanumeric() && c != '_'));
        Vec::from_iter(words.filter(|word| !word.is_empty()).map(String::from))
    };
    paths
        .flat_map(|path| match path.extension() {
            None => exported(&path),
            Some(extension) if extension == "rs" => names_in(&path),
            Some(_) => Vec::new(),
        })
        .collect()
}

#[test]
fn every_public_name_is_checked() {
    let mut names = exported(Path::new("src"));
    assert!(names.len() >= NAMES.len(), "only these exports were found: {names:?}");
    names.retain(|name| !NAMES.contains(&name.as_str()));
    assert!(names.is_empty(), "add these to the list in this file: {names:?}");
}

#[test]
fn the_four_basic_components_need_no_props() {
    let html = dioxus::ssr::render_element(rsx! {
        Headroom { header { "My site" } }
        Sticky { aside { "Related" } }
        TableOfContents {}
        ScrollLock {}
    });
    assert!(
        html.contains("My site") && html.contains("Related") && html.contains("Table of contents")
    );
}
