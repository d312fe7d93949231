//! Each setting, with its key in the address and its label.

use super::settings::Settings;
use dioxus_headroom::{BarMode, Edge};

pub type Field<T> = fn(&mut Settings) -> &mut T;
/// Gives a setting the value with this name, if there is one.
type Choose = Box<dyn Fn(&mut Settings, &str)>;

/// A setting that has a few values, each with a name.
pub struct Choice {
    pub key: &'static str,
    pub label: &'static str,
    pub names: Vec<&'static str>,
    pub chosen: &'static str,
    pub choose: Choose,
}

pub fn choices(settings: &Settings) -> [Choice; 5] {
    let modes = &[
        ("Slide", BarMode::Slide),
        ("Follow", BarMode::Follow),
        ("Follow and settle", BarMode::FollowAndSettle),
    ];
    let edges = &[("Top", Edge::Top), ("Bottom", Edge::Bottom)];
    let easings = &[
        ("ease-in-out", "ease-in-out"),
        ("linear", "linear"),
        ("brisk", "cubic-bezier(0.2, 0, 0, 1)"),
    ];
    let queries = &[
        ("Always", ""),
        ("Narrow windows", "(max-width: 800px)"),
        ("Wide windows", "(min-width: 801px)"),
    ];
    let presets = &[
        ("None", ""),
        ("headroom.js", "headroom_js"),
        ("react-headroom", "react_headroom"),
        ("Peek", "peek"),
    ];
    [
        choice(settings, "mode", "Mode", modes, |s| &mut s.mode),
        choice(settings, "edge", "Edge", edges, |s| &mut s.edge),
        choice(settings, "easing", "Easing", easings, |s| &mut s.easing),
        choice(settings, "media", "Enabled for", queries, |s| &mut s.media),
        choice(settings, "classes", "Class names", presets, |s| &mut s.classes),
    ]
}

fn choice<T: Copy + PartialEq>(
    settings: &Settings,
    key: &'static str,
    label: &'static str,
    values: &'static [(&str, T)],
    field: Field<T>,
) -> Choice {
    let value = *field(&mut settings.clone());
    Choice {
        key,
        label,
        names: values.iter().map(|(name, _)| *name).collect(),
        chosen: values.iter().find(|(_, each)| *each == value).map_or("", |(name, _)| name),
        choose: Box::new(move |settings, name| {
            if let Some(&(_, value)) = values.iter().find(|(each, _)| *each == name) {
                *field(settings) = value;
            }
        }),
    }
}

/// Each has its highest value.
pub const SLIDERS: [(&str, &str, u32, Field<f64>); 7] = [
    ("offset", "Offset", 400, |s| &mut s.offset),
    ("up", "Tolerance up", 200, |s| &mut s.tolerance_up),
    ("down", "Tolerance down", 200, |s| &mut s.tolerance_down),
    ("min_speed", "Minimum speed", 3000, |s| &mut s.min_speed),
    ("progress_distance", "Progress distance", 600, |s| &mut s.progress_distance),
    ("reveal_near_edge", "Reveal near edge", 80, |s| &mut s.reveal_near_edge),
    ("duration", "Duration", 1000, |s| &mut s.duration),
];

pub const SWITCHES: [(&str, &str, Field<bool>); 7] = [
    ("large_title", "Large title", |s| &mut s.large_title),
    ("tabs", "Tabs that stay", |s| &mut s.tabs),
    ("reveal_at_end", "Reveal at end", |s| &mut s.reveal_at_end),
    ("always_pinned", "Always pinned", |s| &mut s.always_pinned),
    ("motion", "Motion", |s| &mut s.motion),
    ("share_height", "Share height", |s| &mut s.share_height),
    ("disabled", "Disabled", |s| &mut s.disabled),
];
