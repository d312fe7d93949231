//! Keeps a page's sections and the reader's choice, and says when the view of them changes.

use crate::geometry::length;
use crate::{Choice, Sections, Viewport, crosses};
use std::vec::Vec;

/// The steps of the binary search for how far the page can scroll with no change of view.
const HALVINGS: u32 = 8;

crosses! {
    /// Where the reader is among the sections.
    #[derive(Clone, Copy, Default, PartialEq)]
    pub(super) struct SectionView {
        active: Option<usize>,
        first_visible: usize,
        /// The one after the last that is visible.
        end_visible: usize,
    }
}

crosses! {
    /// What counts as being read, and as being in view.
    #[derive(Clone, Copy, Default)]
    pub(super) struct Sight {
        /// How much of the top the bars cover.
        bars: f64,
        offset: f64,
        /// None if nobody asks what is visible.
        threshold: Option<f64>,
    }
}

#[derive(Default)]
pub(super) struct Tracker {
    viewport: Viewport,
    starts: Vec<f64>,
    ends: Vec<f64>,
    pub choice: Choice,
    chosen: Option<usize>,
    position: f64,
    sight: Sight,
    pub view: SectionView,
}

impl Tracker {
    pub fn sections(&self) -> Sections<'_> {
        Sections::new(self.viewport, &self.starts, &self.ends)
    }

    pub fn reset(&mut self, viewport: Viewport) {
        self.viewport = viewport;
        self.starts.clear();
        self.ends.clear();
    }

    pub fn push(&mut self, start: f64, end: f64) {
        // Columns and nesting can put sections out of order.
        let start = length(start).max(self.starts.last().copied().unwrap_or(0.0));
        self.starts.push(start);
        self.ends.push(length(end).max(start).max(self.ends.last().copied().unwrap_or(0.0)));
    }

    /// The page and its last section now end elsewhere.
    pub fn extend(&mut self, viewport: Viewport, end: f64) {
        self.viewport = viewport;
        if let (Some(start), Some(_)) = (self.starts.pop(), self.ends.pop()) {
            self.push(start, end);
        }
    }

    pub fn choose(&mut self, index: Option<usize>) {
        let known = index.filter(|&index| index < self.starts.len());
        self.choice = known.map(Choice::new).unwrap_or_default();
    }

    /// Returns whether the view changed.
    pub fn update(&mut self, position: f64, sight: Sight) -> bool {
        (self.position, self.sight) = (position, sight);
        self.chosen = self.choice.scroll(position);
        let view = self.view_at(position);
        core::mem::replace(&mut self.view, view) != view
    }

    /// How far the view stays the same, searching up to `reach` from the last position. No part of
    /// a view ever falls as the position rises, so halving finds it.
    pub fn quiet_until(&self, reach: f64) -> f64 {
        let steps = if self.chosen.is_some() { 0 } else { HALVINGS };
        (1..=steps).fold(self.position, |quiet, step| {
            let further = quiet + reach / f64::from(1 << step);
            if self.view_at(further) == self.view { further } else { quiet }
        })
    }

    fn view_at(&self, position: f64) -> SectionView {
        let (sections, Sight { bars, offset, threshold }) = (self.sections(), self.sight);
        let visible = threshold.map_or(0..0, |share| sections.visible(position, bars, share));
        SectionView {
            active: self.chosen.or_else(|| sections.active(position, bars + offset)),
            first_visible: visible.start,
            end_visible: visible.end,
        }
    }
}
