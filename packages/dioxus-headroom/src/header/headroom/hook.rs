use super::wire::{HeadroomOptions, Options, Update, use_widget};
use super::{HeadroomHandle, HeadroomStatus, use_headroom_handle};
use crate::bridge::Role;
use crate::bridge::route::current_route;
use dioxus::core::queue_effect;
use dioxus::prelude::*;
use headroom_core::BarState;
use std::{cell::RefCell, rc::Rc};

/// Gives the state of a hide-on-scroll bar, so that you can write all the markup yourself.
///
/// # Example
///
/// ```
/// # use dioxus::prelude::*;
/// use dioxus_headroom::{HeadroomOptions, use_headroom};
///
/// fn TopLink() -> Element {
///     let bar = use_headroom(HeadroomOptions::new().offset(400));
///     rsx! {
///         if bar.is_shown() && !bar.at_top() {
///             a { href: "#top", "Back to the top" }
///         }
///     }
/// }
/// ```
///
/// # Styling
///
/// The element with the handle's `attributes()` gets the attributes and classes of a [`Headroom`](crate::Headroom).
/// Your CSS places and moves it. In a `mode` that follows the scroll, `--headroom-shift` says how far to move it.
pub fn use_headroom(options: HeadroomOptions) -> HeadroomHandle {
    let handle = use_headroom_handle();
    let options = Options { shared: options, motion: false };
    use_bar(handle, Role::anywhere("use_headroom"), options);
    handle
}

pub(super) fn use_bar(handle: HeadroomHandle, role: Role, options: Options) {
    use_widget(handle.0, role, options, |options, update| {
        if let Update::Values { before, after } = update {
            announce(&options.shared, HeadroomStatus::of(before), HeadroomStatus::of(after));
        }
    });

    let route = current_route();
    let last_route = use_hook(|| Rc::new(RefCell::new(None))).replace(route.clone());
    if last_route.is_some() && last_route != route {
        queue_effect(move || handle.0.arrive());
    }
}

fn announce(options: &HeadroomOptions, before: HeadroomStatus, now: HeadroomStatus) {
    if now.at_top != before.at_top {
        if now.at_top { &options.on_top } else { &options.on_leave_top }.call(());
    }
    if now.at_end != before.at_end {
        if now.at_end { &options.on_end } else { &options.on_leave_end }.call(());
    }
    if now.state != before.state {
        let listener = match now.state {
            BarState::Pinned => &options.on_pin,
            BarState::Unpinned => &options.on_unpin,
            _ => &options.on_rest,
        };
        listener.call(());
    }
    if now != before {
        options.on_change.call(now);
    }
}
