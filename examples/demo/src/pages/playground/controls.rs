use super::options::{Choice, Field, SLIDERS, SWITCHES, choices};
use super::settings::Settings;
use dioxus::prelude::*;

/// `on_change` is called once a change is complete, and not for each step of a slider.
#[component]
pub fn Controls(settings: Signal<Settings>, on_change: EventHandler) -> Element {
    rsx! {
        div { class: "controls", onchange: move |_| on_change(()),
            for choice in choices(&settings.read()) { {select(settings, choice)} }
            for (_, label, max, field) in SLIDERS { {slider(settings, label, max, field)} }
            div { class: "switches",
                for (_, label, field) in SWITCHES { {switch(settings, label, field)} }
            }
            p { class: "hint", "With Motion off, the kit does not move the bar. It only sets the bar's state and class names, for your own CSS to move it." }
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

fn select(mut settings: Signal<Settings>, choice: Choice) -> Element {
    let Choice { label, names, chosen, choose, .. } = choice;
    rsx! {
        label { "{label}"
            select { onchange: move |event| choose(&mut settings.write(), &event.value()),
                for name in names { option { selected: name == chosen, "{name}" } }
            }
        }
    }
}
