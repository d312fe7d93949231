//! One live sample for each component. The site shows each file beside what it renders.
#![allow(clippy::module_inception, reason = "a family is named after its chief component")]

use dioxus::prelude::*;

pub struct Sample {
    pub family: &'static str,
    pub slug: &'static str,
    pub title: &'static str,
    pub blurb: &'static str,
    /// The components and hooks whose tables it shows.
    pub teaches: &'static [&'static str],
    pub source: &'static str,
    pub live: fn() -> Element,
}

macro_rules! samples {
    ($($folder:ident $family:literal { $($module:ident $slug:literal $title:literal [$($name:ident)*] $blurb:literal)* })*) => {
        $(mod $folder { $(pub mod $module;)* })*

        pub const SAMPLES: &[Sample] = &[$($(Sample {
            family: $family,
            slug: $slug,
            title: $title,
            blurb: $blurb,
            teaches: &[$(stringify!($name)),*],
            source: include_str!(concat!(stringify!($folder), "/", stringify!($module), ".rs")),
            live: $folder::$module::Live,
        },)*)*];
    };
}

samples! {
    header "Header" {
        headroom "headroom" "Headroom" [Headroom] "Hides on the way down and returns on the way up. It finds its scroll container by itself."
        stacked "stacked" "Stacked bars" [Headroom] "Bars on one edge stack. Here the first follows the scroll pixel for pixel, and the tabs stay."
        large_title "large-title" "Large title" [Headroom] "A title that collapses into the bar, and expands only near the top."
    }
    sticky "Sticky boxes" {
        sticky "sticky" "Sticky" [Sticky] "Stays in view within its parent, clear of the bars and in step with their slide."
        compact "compact" "Compact header" [Sentinel] "A sentinel says when the reader has passed a point, and does not flicker at it."
        hero "hero" "Bar over a hero" [Sentinel] "Transparent over the picture, then solid and sliding in once the picture has gone."
    }
    sections "Sections" {
        contents "contents" "Table of contents" [TableOfContents] "Nested links from the headings, with a marker beside every section in view."
        navigator "navigator" "Scroll navigator" [use_scroll_navigator SectionDots] "Goes to a section, lands clear of the bars, and gives way when the reader takes over."
        progress "progress" "Scroll progress" [ScrollProgress] "Reading progress, on a scroll timeline where the engine has one."
        themes "themes" "Header themes" [Section] "The bar takes a section's theme at the pixel where that section passes under it."
        reveal "reveal" "Reveal" [Reveal] "Fades content in, or mounts it, as it nears the viewport."
        minimap "minimap" "Minimap" [Minimap] "An overview of the elements that you choose. Click or drag to scroll."
    }
    app_frame "App frame" {
        tab_bar "tab-bar" "Tab bar" [TabBar ScrollRestoration] "Links along the bottom that stay, hide or shrink. A tap on the current one scrolls to the top."
        collapsing_hero "collapsing-hero" "Collapsing hero" [CollapsingHero] "A picture behind the large title, which lags the page and fades into the bar."
        pull_to_refresh "pull-to-refresh" "Pull to refresh" [PullToRefresh] "Pull down with a finger, or press the button."
        load_more "load-more" "Load more" [LoadMore] "Asks for more as the reader nears the end, one call at a time."
        keep_place "keep-place" "Tabs that keep their place" [KeepPlace] "Each tab returns to where you left it. The strip stays stuck, even over a short tab."
        follow_end "follow-end" "Follow the end" [FollowEnd] "Opens at the end and stays there. Scroll up, and it lets go."
        back_to_top "back-to-top" "Back to top" [BackToTop use_scroll] "Scroll well down, and then up a little. The bar reads the position from use_scroll."
    }
    menus "Menus" {
        navbar "navbar" "Navbar" [Navbar NavDropdown] "A row of links that folds into a panel. An open menu keeps its bar in view."
        side_nav "side-nav" "Side nav" [SideNav] "A column on a wide screen and a modal drawer on a narrow one."
        floating_menu "floating-menu" "Floating menu" [FloatingMenu] "One button in the corner. Open it, and scroll the column to choose an item."
        scroll_lock "scroll-lock" "Scroll lock" [ScrollLock use_dismiss] "Keeps the page still behind an overlay, here with use_dismiss to close it."
        focus_ring "focus-ring" "Focus ring" [FocusRing] "A keyboard-only ring round a whole field, which no overflow can clip."
    }
}
