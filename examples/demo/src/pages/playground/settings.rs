//! What the playground can change, and the `rsx!` that does the same.

use dioxus_headroom::{BarMode, Edge};

#[derive(Clone, Default, PartialEq)]
pub struct Settings {
    pub mode: BarMode,
    pub edge: Edge,
    pub offset: f64,
    pub tolerance_up: f64,
    pub tolerance_down: f64,
    pub min_speed: f64,
    pub progress_distance: f64,
    pub reveal_near_edge: f64,
    pub duration: f64,
    pub easing: &'static str,
    pub media: &'static str,
    pub classes: &'static str,
    pub reveal_at_end: bool,
    pub always_pinned: bool,
    pub disabled: bool,
    pub motion: bool,
    pub share_height: bool,
    pub large_title: bool,
    pub tabs: bool,
}

impl Settings {
    pub fn initial() -> Self {
        Self {
            tolerance_up: 5.0,
            tolerance_down: 5.0,
            progress_distance: 100.0,
            duration: 200.0,
            easing: "ease-in-out",
            motion: true,
            ..Self::default()
        }
    }

    pub fn style(&self) -> String {
        format!("--headroom-duration: {}ms; --headroom-easing: {}", self.duration, self.easing)
    }

    /// Only what differs from the defaults.
    pub fn to_rsx(&self) -> String {
        let (props, defaults) = (self.props(), Self::initial().props());
        let changed = props.iter().zip(&defaults).filter(|(prop, default)| prop != default);
        let mut lines: String = changed.map(|(prop, _)| format!("    {prop},\n")).collect();
        if self.reveal_at_end != (self.edge == Edge::Bottom) {
            lines += &format!("    reveal_at_end: {},\n", self.reveal_at_end);
        }
        let bar = format!("Headroom {{\n{lines}    header {{ \"My site\" }}\n}}\n");
        let tabs =
            if self.tabs { "Headroom { always_pinned: true, nav { \"Tabs\" } }\n" } else { "" };
        let content = "main { \"Your content\" }\n";
        // A bottom bar comes after the content, as a footer does.
        match self.edge {
            Edge::Bottom => [tabs, content, &bar].concat(),
            _ => [&bar, tabs, content].concat(),
        }
    }

    fn props(&self) -> [String; 15] {
        [
            format!("edge: Edge::{:?}", self.edge),
            format!("mode: BarMode::{:?}", self.mode),
            format!("offset: {}", self.offset),
            format!("tolerance: UpDown::new({:?}, {:?})", self.tolerance_up, self.tolerance_down),
            format!("min_speed: {}", self.min_speed),
            format!("progress_distance: {}", self.progress_distance),
            format!("reveal_near_edge: {}", self.reveal_near_edge),
            format!("always_pinned: {}", self.always_pinned),
            format!("disabled: {}", self.disabled),
            format!("media: {:?}", self.media),
            format!("motion: {}", self.motion),
            format!("share_height: {}", self.share_height),
            format!("classes: HeadroomClasses::{}()", self.classes),
            format!("style: {:?}", self.style()),
            if self.large_title {
                "large_title: rsx! { h1 { \"Inbox\" } }".into()
            } else {
                String::new()
            },
        ]
    }
}
