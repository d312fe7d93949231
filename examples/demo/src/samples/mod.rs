//! One live sample for each component. The site shows each file beside what it renders.

use dioxus::prelude::*;

pub struct Sample {
    pub family: &'static str,
    pub slug: &'static str,
    pub title: &'static str,
    pub blurb: &'static str,
    pub source: &'static str,
    pub live: fn() -> Element,
}

macro_rules! samples {
    ($($family:literal { $($module:ident $slug:literal $title:literal $blurb:literal)* })*) => {
        $($(mod $module;)*)*

        pub const SAMPLES: &[Sample] = &[$($(Sample {
            family: $family,
            slug: $slug,
            title: $title,
            blurb: $blurb,
            source: include_str!(concat!(stringify!($module), ".rs")),
            live: $module::Live,
        },)*)*];
    };
}

samples! {
    "Bars" {
        headroom "headroom" "Headroom" "Hides on the way down and returns on the way up. It finds the pane that it is in by itself."
        stacked "stacked" "Stacked bars" "Bars on one edge stack. Here the first follows the scroll pixel for pixel, and the tabs stay."
        large_title "large-title" "Large title" "A title that collapses into the bar, and expands only near the top."
    }
    "Sticky boxes" {
        sticky "sticky" "Sticky" "Stays in view within its parent, clear of the bars and in step with their slide."
        compact "compact" "Compact header" "A sentinel says when the reader has passed a point, and does not flicker at it."
        hero "hero" "Bar over a hero" "Transparent over the picture, then solid and sliding in once the picture has gone."
    }
    "Sections" {
        contents "contents" "Table of contents" "Nested links from the headings, with a marker beside every section in view."
        navigator "navigator" "Scroll navigator" "Goes to a section, lands clear of the bars, and gives way when the reader takes over."
        progress "progress" "Scroll progress" "Reading progress, on a scroll timeline where the engine has one."
        themes "themes" "Header themes" "The bar takes a section's theme at the pixel where that section passes under it."
        reveal "reveal" "Reveal" "Fades content in, or mounts it, as it nears the viewport."
        minimap "minimap" "Minimap" "An overview of the elements that you choose. Click or drag to scroll."
    }
    "Menus" {
        navbar "navbar" "Navbar" "A row of links that folds into a panel. An open menu keeps its bar in view."
        side_nav "side-nav" "Side nav" "A column on a wide screen and a modal drawer on a narrow one."
        floating_menu "floating-menu" "Floating menu" "One button in the corner. Open it, and scroll the column to bring an item home."
        scroll_lock "scroll-lock" "Scroll lock" "Keeps the page still behind an overlay, here with use_dismiss to close it."
        focus_ring "focus-ring" "Focus ring" "A keyboard-only ring round a whole field, which no overflow can clip."
    }
}
