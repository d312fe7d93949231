use super::flag;
use super::std::vec::Vec;
use crate::geometry::length;
use crate::{Choice, Direction, Easing, Sections, Viewport};

machine!(Tracker {
    Reset,
    Push,
    Update,
    QuietUntil,
    Active,
    FirstVisible,
    EndVisible,
    Choose,
    Land,
    At,
    Landing,
    Page,
    SetEasing,
    Ease,
});

#[derive(Default)]
struct Tracker {
    viewport: Viewport,
    starts: Vec<f64>,
    ends: Vec<f64>,
    choice: Choice,
    easing: Easing,
    chosen: Option<usize>,
    position: f64,
    /// The bars' height, the offset, and the threshold or NaN if nobody asks what is visible.
    lines: [f64; 3],
    view: View,
}

/// The active section, the first visible one and the one after the last.
type View = (Option<usize>, usize, usize);

impl Tracker {
    fn view_at(&self, position: f64) -> View {
        let (sections, [bars, offset, threshold]) =
            (Sections::new(self.viewport, &self.starts, &self.ends), self.lines);
        let visible =
            if threshold.is_nan() { 0..0 } else { sections.visible(position, bars, threshold) };
        (
            self.chosen.or_else(|| sections.active(position, bars + offset)),
            visible.start,
            visible.end,
        )
    }

    /// How far the view stays the same, searching up to `reach` from the last position. No part of
    /// a view ever falls as the position rises, so halving finds it.
    fn quiet_until(&self, reach: f64) -> f64 {
        let steps = if self.chosen.is_some() { 0 } else { 8 };
        (1..=steps).fold(self.position, |quiet, step| {
            let further = quiet + reach / f64::from(1 << step);
            if self.view_at(further) == self.view { further } else { quiet }
        })
    }

    fn run(&mut self, op: Op, a: f64, b: f64, c: f64, d: f64) -> f64 {
        let sections = Sections::new(self.viewport, &self.starts, &self.ends);
        let index = |found: Option<usize>| found.map_or(-1.0, |index| index as f64);
        match op {
            Op::Reset => {
                self.viewport = Viewport::new(a, b);
                self.starts.clear();
                self.ends.clear();
            }
            Op::Push => {
                // Columns and nesting can put sections out of order.
                let start = length(a).max(self.starts.last().copied().unwrap_or(0.0));
                self.starts.push(start);
                self.ends.push(length(b).max(start).max(self.ends.last().copied().unwrap_or(0.0)));
            }
            Op::Update => {
                (self.position, self.lines) = (a, [b, c, d]);
                self.chosen = self.choice.scroll(a);
                let view = self.view_at(a);
                return flag(core::mem::replace(&mut self.view, view) != view);
            }
            Op::QuietUntil => return self.quiet_until(a),
            Op::Active => return index(self.view.0),
            Op::FirstVisible => return self.view.1 as f64,
            Op::EndVisible => return self.view.2 as f64,
            Op::Choose if a >= 0.0 && a < self.starts.len() as f64 => {
                self.choice = Choice::new(a as usize)
            }
            Op::Choose => self.choice = Choice::default(),
            Op::Land => self.choice.land(a),
            Op::At => return index(sections.at(a)),
            Op::Landing => return sections.landing(a, b),
            Op::Page => {
                return sections.page(a, b, if c > 0.0 { Direction::Down } else { Direction::Up });
            }
            Op::SetEasing => self.easing = Easing::cubic_bezier(a, b, c, d),
            Op::Ease => return a + (b - a) * self.easing.at(c),
        }
        0.0
    }
}
