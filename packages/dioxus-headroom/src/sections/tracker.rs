//! The Rust side of the one section tracker that every feature here is built on.

use super::{Navigation, ScrollNavigatorOptions, ScrollSpyHandle, ScrollSpyOptions, SectionInfo};
use crate::adapter::{Report, page_module};
use crate::link::use_link;
use crate::message::Message;
use crate::widget::{News, use_widget};
use dioxus::prelude::*;
use headroom_core::Easing;
use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;

page_module!(sections, "/page/generated/sections.js", sections);

// The slots that `page/sections/index.ts` publishes. The active index is counted from 1.
pub(super) const ACTIVE: usize = 0;
pub(super) const FIRST_VISIBLE: usize = 1;
pub(super) const END_VISIBLE: usize = 2;
pub(super) const MOVING: usize = 3;
const SLOTS: usize = 4;
/// Counts the lists that have come. The page does not write it.
pub(super) const REVISION: usize = SLOTS;

// Its events.
const LIST: u32 = 1;
const BEFORE: u32 = 2;
const AFTER: u32 = 3;
const INTERRUPTED: u32 = 4;

/// What the callbacks have been told.
#[derive(Default)]
struct Told {
    active: Option<SectionInfo>,
    visible: Vec<SectionInfo>,
}

pub(super) fn use_tracker(message: Message, options: ScrollNavigatorOptions) -> ScrollSpyHandle {
    let link = use_link();
    let spy = use_hook(|| ScrollSpyHandle { link, list: CopyValue::new(Rc::default()) });
    let told = use_hook(Rc::<RefCell<Told>>::default);
    use_widget(link, &MODULE, describe(message, &options), move |news| {
        if let News::Event(report) = news {
            let listener = match report.kind {
                BEFORE => Some(&options.on_before),
                AFTER => Some(&options.on_after),
                INTERRUPTED => Some(&options.on_interrupted),
                _ => None,
            };
            if let Some(listener) = listener {
                let section = usize::try_from(report.number(0) as i64)
                    .ok()
                    .and_then(|index| spy.sections().get(index).cloned());
                listener.call(Navigation { section, position: report.number(1) });
            } else if report.kind == LIST {
                store_list(spy, report);
            }
        }
        announce(&options.spy, &mut told.borrow_mut(), spy);
    });
    spy
}

fn describe(mut message: Message, options: &ScrollNavigatorOptions) -> Message {
    let ScrollSpyOptions { selector, offset, threshold, .. } = &options.spy;
    let [x1, y1, x2, y2] =
        if options.easing.is_valid() { options.easing } else { Easing::default() }.control_points();
    if !options.easing.is_valid() {
        message = message.reject("easing");
    }
    if let Some(duration) = options.duration {
        message = message.number("duration", duration.as_secs_f64() * 1000.0);
    }
    message
        .text("selector", selector)
        .length("offset", "offset", *offset, 0.0)
        .length("threshold", "threshold", if *threshold > 1.0 { f64::NAN } else { *threshold }, 0.0)
        .number("x1", x1)
        .number("y1", y1)
        .number("x2", x2)
        .number("y2", y2)
        .flag("followHash", options.follow_hash)
        .flag("keyboardPaging", options.keyboard_paging)
        .flag("snap", options.snap)
}

/// A list comes with the values that go with it, so that no index ever points into the wrong one.
fn store_list(mut spy: ScrollSpyHandle, report: &Report) {
    let Some((values, levels)) = report.numbers.split_at_checked(SLOTS) else { return };
    let mut texts = report.text.split('\0').map(String::from);
    let sections = levels.iter().enumerate().map(|(index, &level)| {
        let (id, title) = (texts.next().unwrap_or_default(), texts.next().unwrap_or_default());
        SectionInfo { index, id, title, level: level as u8 }
    });
    spy.list.set(sections.collect());
    let state = spy.link.state();
    state.store_all(values);
    state.store(REVISION, state.values()[REVISION] + 1.0);
}

/// Sections are compared by id: one that only changes its index has neither entered nor left.
fn announce(options: &ScrollSpyOptions, told: &mut Told, spy: ScrollSpyHandle) {
    let now = Told { active: spy.active(), visible: spy.visible() };
    for (listener, these, others) in [
        (&options.on_exit, &told.visible, &now.visible),
        (&options.on_enter, &now.visible, &told.visible),
    ] {
        let others: HashSet<&str> = others.iter().map(|section| section.id.as_str()).collect();
        for section in these.iter().filter(|section| !others.contains(section.id.as_str())) {
            listener.call(section.clone());
        }
    }
    if now.active.as_ref().map(|section| &section.id)
        != told.active.as_ref().map(|section| &section.id)
    {
        options.on_change.call(now.active.clone());
    }
    *told = now;
}
