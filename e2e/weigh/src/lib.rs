use dioxus::prelude::*;

/// A counter: the least that an app which needs Dioxus does.
#[component]
pub fn Counter(step: i32) -> Element {
    let mut count = use_signal(|| 0);
    rsx! { button { onclick: move |_| count += step, "{count}" } }
}
