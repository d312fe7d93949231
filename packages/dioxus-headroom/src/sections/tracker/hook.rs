use super::wire::{Options, TripStage, Update, use_widget};
use super::{Navigation, ScrollNavigatorOptions, ScrollSpyHandle, ScrollSpyOptions, SectionInfo};
use crate::bridge::Role;
use dioxus::prelude::*;
use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;

impl Options {
    pub fn of_navigator(navigator: ScrollNavigatorOptions) -> Self {
        Self { navigator, headings: false, reports: true }
    }

    pub fn of_spy(spy: ScrollSpyOptions) -> Self {
        Self::of_navigator(ScrollNavigatorOptions::new().spy(spy))
    }
}

/// What the callbacks have been told.
#[derive(Default)]
struct Told {
    active: Option<SectionInfo>,
    visible: Vec<SectionInfo>,
}

pub(crate) fn use_sections(
    role: Role,
    mut options: Options,
    given: Option<ScrollSpyHandle>,
) -> ScrollSpyHandle {
    let own = super::use_scroll_spy_handle();
    let spy @ ScrollSpyHandle { wire, .. } = use_hook(|| given.unwrap_or(own));
    options.reports |= given.is_some();
    let told = use_hook(Rc::<RefCell<Told>>::default);
    use_widget(wire, role, options, move |Options { navigator, .. }, update| {
        match update {
            Update::Listed { values, ids, titles, levels } => {
                let sections = ids.into_iter().zip(titles).zip(levels).enumerate();
                let sections = sections.map(|(index, ((id, title), level))| SectionInfo {
                    index,
                    id,
                    title,
                    level: level as u8,
                });
                { spy.list }.set(sections.collect());
                wire.store(values);
                wire.link.revise();
            }
            Update::Trip { stage, section, position } => {
                let listener = match stage {
                    TripStage::Before => &navigator.on_before,
                    TripStage::After => &navigator.on_after,
                    TripStage::Interrupted => &navigator.on_interrupted,
                };
                let section = section.and_then(|index| spy.sections().get(index).cloned());
                listener.call(Navigation { section, position });
            }
            Update::Values { .. } | Update::Inert => {}
        }
        announce(&navigator.spy, &mut told.borrow_mut(), spy);
    });
    spy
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
