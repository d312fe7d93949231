use super::flag;
use super::std::vec::Vec;
use crate::geometry::length;
use crate::{Choice, Direction, Easing, Sections, Viewport};

machine!(Tracker {
    Reset,
    Push,
    Update,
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
    /// The active section, the first visible one and the one after the last.
    view: (Option<usize>, usize, usize),
}

impl Tracker {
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
                let active = self.choice.scroll(a).or_else(|| sections.active(a, b + c));
                let visible = sections.visible(a, b, d);
                let view = (active, visible.start, visible.end);
                return flag(core::mem::replace(&mut self.view, view) != view);
            }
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
