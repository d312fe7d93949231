use super::settings::Settings;
use dioxus::prelude::*;
use dioxus_headroom::{BarMode, Edge};

type Field<T> = fn(&mut Settings) -> &mut T;

#[component]
pub fn Controls(settings: Signal<Settings>) -> Element {
    let modes = &[
        ("Slide", BarMode::Slide),
        ("Follow", BarMode::Follow),
        ("Follow and settle", BarMode::FollowAndSettle),
    ];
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
    rsx! {
        div { class: "controls",
            {choice(settings, "Mode", modes, |s| &mut s.mode)}
            {choice(settings, "Edge", &[("Top", Edge::Top), ("Bottom", Edge::Bottom)], |s| &mut s.edge)}
            {choice(settings, "Easing", easings, |s| &mut s.easing)}
            {choice(settings, "Enabled for", queries, |s| &mut s.media)}
            {choice(settings, "Class names", presets, |s| &mut s.classes)}
            {slider(settings, "Offset", 400, |s| &mut s.offset)}
            {slider(settings, "Tolerance up", 200, |s| &mut s.tolerance_up)}
            {slider(settings, "Tolerance down", 200, |s| &mut s.tolerance_down)}
            {slider(settings, "Minimum speed", 3000, |s| &mut s.min_speed)}
            {slider(settings, "Progress distance", 600, |s| &mut s.progress_distance)}
            {slider(settings, "Reveal near edge", 80, |s| &mut s.reveal_near_edge)}
            {slider(settings, "Duration", 1000, |s| &mut s.duration)}
            div { class: "switches",
                {switch(settings, "Large title", |s| &mut s.large_title)}
                {switch(settings, "Tabs that stay", |s| &mut s.tabs)}
                {switch(settings, "Reveal at end", |s| &mut s.reveal_at_end)}
                {switch(settings, "Always pinned", |s| &mut s.always_pinned)}
                {switch(settings, "Motion", |s| &mut s.motion)}
                {switch(settings, "Share height", |s| &mut s.share_height)}
                {switch(settings, "Disabled", |s| &mut s.disabled)}
            }
        }
    }
}

fn slider(mut settings: Signal<Settings>, name: &str, max: u32, field: Field<f64>) -> Element {
    let value = *field(&mut settings());
    rsx! {
        label { "{name}"
            input { r#type: "range", max, value, oninput: move |event| *field(&mut settings.write()) = event.parsed().unwrap_or(value) }
            span { aria_hidden: "true", "{value}" }
        }
    }
}

fn switch(mut settings: Signal<Settings>, name: &str, field: Field<bool>) -> Element {
    rsx! {
        label {
            input { r#type: "checkbox", checked: *field(&mut settings()), onchange: move |event| *field(&mut settings.write()) = event.checked() }
            "{name}"
        }
    }
}

fn choice<T: Copy>(
    mut settings: Signal<Settings>,
    name: &str,
    choices: &'static [(&str, T)],
    field: Field<T>,
) -> Element {
    let choose = move |event: FormEvent| {
        if let Some(&(_, value)) = choices.iter().find(|choice| choice.0 == event.value()) {
            *field(&mut settings.write()) = value;
        }
    };
    rsx! {
        label { "{name}"
            select { onchange: choose, for (text, _) in choices { option { "{text}" } } }
        }
    }
}
