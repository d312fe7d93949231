mod address;
mod controls;
mod options;
mod settings;

use crate::Route;
use crate::article::Filler;
use crate::code::Code;
use dioxus::prelude::*;
use dioxus_headroom::*;
use settings::Settings;

#[component]
pub fn Playground(query: String) -> Element {
    let mut settings = use_signal(|| Settings::from_query(&query));
    use_effect(use_reactive!(|query| settings.set(Settings::from_query(&query))));
    let write_address = move |()| {
        navigator().replace(Route::Playground { query: settings.peek().to_query() });
    };
    let events = use_signal(Vec::new);
    let bar = use_headroom_handle();
    let mut hold = use_signal(|| None);
    let source = settings.read().to_rsx();
    let Settings { edge, tabs, .. } = settings();
    rsx! {
        main { class: "playground",
            h1 { "Playground" }
            p { class: "lead", "Change an option, scroll the sample, and take the code." }
            div { class: "bench",
                div { class: "frame",
                    div { class: "stage", tabindex: 0, role: "group", aria_label: "Live header",
                        if edge == Edge::Top { Bar { settings, bar, events } }
                        if tabs { Headroom { class: "bar tabs", always_pinned: true, "All · Unread · Starred" } }
                        Filler { count: 18 }
                        if edge == Edge::Bottom { Bar { settings, bar, events } }
                    }
                }
                controls::Controls { settings, on_change: write_address }
                div { class: "readout",
                    Readout { bar, events }
                    p { class: "actions",
                        button { onclick: move |_| bar.pin(), "Pin" }
                        button { onclick: move |_| bar.unpin(), "Unpin" }
                        button { onclick: move |_| bar.freeze(), "Freeze" }
                        button { onclick: move |_| bar.unfreeze(), "Unfreeze" }
                        button {
                            onclick: move |_| hold.with_mut(|hold| *hold = hold.is_none().then(|| bar.hold())),
                            if hold.read().is_some() { "Release" } else { "Hold" }
                        }
                    }
                    Code { source: source.clone(), label: "The code for these options" }
                    CopyButton { source }
                }
            }
        }
    }
}

#[component]
fn CopyButton(source: ReadSignal<String>) -> Element {
    // The code that was last tried, and whether it was copied.
    let mut tried = use_signal(|| None);
    let copy = move |_| async move {
        let text = source();
        let script =
            document::eval("await navigator.clipboard.writeText(await dioxus.recv()); return true");
        let is_copied = script.send(&text).is_ok() && script.await.is_ok();
        tried.set(Some((text, is_copied)));
    };
    let status = match tried() {
        Some((text, true)) if text == source() => "Copied.",
        Some((_, false)) => "Could not copy. Select the code instead.",
        _ => "",
    };
    rsx! {
        p { class: "actions",
            button { class: "button", onclick: copy, "Copy the code" }
            span { role: "status", "{status}" }
        }
    }
}

#[component]
fn Bar(
    settings: Signal<Settings>,
    bar: HeadroomHandle,
    events: Signal<Vec<&'static str>>,
) -> Element {
    let s = settings();
    let note = move |name| {
        move |()| {
            events.write().insert(0, name);
            events.write().truncate(6);
        }
    };
    let classes = match s.classes {
        "headroom_js" => HeadroomClasses::headroom_js(),
        "react_headroom" => HeadroomClasses::react_headroom(),
        "peek" => HeadroomClasses::peek(),
        _ => HeadroomClasses::new(),
    };
    rsx! {
        Headroom {
            handle: bar,
            class: "bar",
            style: s.style(),
            edge: s.edge,
            mode: s.mode,
            offset: s.offset,
            tolerance: UpDown::new(s.tolerance_up, s.tolerance_down),
            min_speed: s.min_speed,
            progress_distance: s.progress_distance,
            reveal_near_edge: s.reveal_near_edge,
            reveal_at_end: s.reveal_at_end,
            always_pinned: s.always_pinned,
            disabled: s.disabled,
            media: s.media,
            motion: s.motion,
            share_height: s.share_height,
            classes,
            large_title: s.large_title.then(|| rsx! { h2 { class: "large-title", "Inbox" } }),
            on_pin: note("pin"),
            on_unpin: note("unpin"),
            on_rest: note("rest"),
            on_top: note("top"),
            on_leave_top: note("leave top"),
            on_end: note("end"),
            on_leave_end: note("leave end"),
            strong { "My site" }
        }
    }
}

/// Its own component, so that only it re-renders for each frame's progress.
#[component]
fn Readout(bar: HeadroomHandle, events: Signal<Vec<&'static str>>) -> Element {
    let facts = [
        ("State", format!("{:?}", bar.state())),
        ("Direction", bar.direction().map_or("None".into(), |way| format!("{way:?}"))),
        ("At top", bar.at_top().to_string()),
        ("At end", bar.at_end().to_string()),
        ("Progress", format!("{:.2}", bar.progress())),
        ("Visible", format!("{:.0} px", bar.visible_height())),
        (
            "Latest events",
            if events.is_empty() { "None yet".into() } else { events.read().join(" ← ") },
        ),
    ];
    rsx! {
        dl { for (name, value) in facts { div { dt { "{name}" } dd { "{value}" } } } }
    }
}
