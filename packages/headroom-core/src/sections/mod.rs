//! Where the reader is among a page's sections.

#[cfg(feature = "flat")]
pub mod flat;
#[cfg(feature = "flat")]
mod tracker;
#[cfg(feature = "flat")]
mod trip;

use crate::geometry::{Direction, PIXEL, ROUNDING, Viewport, length, within};
use core::ops::Range;

/// How many pixels of scrolling a section gets that could not otherwise reach the line, if the page has that many.
const TURN: f64 = 24.0;

/// A page's sections. Every answer is a pure function of its arguments, found in O(log n).
///
/// `line` is always how far below the top of the viewport the reader's view begins: the height of
/// the bars there, and any offset.
///
/// ```
/// use headroom_core::{Sections, Viewport};
///
/// let (starts, ends) = ([400.0, 1200.0, 2000.0], [1200.0, 2000.0, 3000.0]);
/// let sections = Sections::new(Viewport::new(800.0, 3000.0), &starts, &ends);
/// assert_eq!(sections.active(0.0, 60.0), None);
/// assert_eq!(sections.active(1300.0, 60.0), Some(1));
/// assert_eq!(sections.visible(1300.0, 60.0, 0.0), 1..3);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Sections<'a> {
    viewport: Viewport,
    starts: &'a [f64],
    ends: &'a [f64],
}

impl<'a> Sections<'a> {
    /// Sections with these tops and bottoms in the content. Both lists must ascend. If their
    /// lengths differ, the longer is cut short.
    pub fn new(viewport: Viewport, starts: &'a [f64], ends: &'a [f64]) -> Self {
        let count = starts.len().min(ends.len());
        Self { viewport, starts: &starts[..count], ends: &ends[..count] }
    }

    /// The section being read: the last whose top has reached the line. Near each end of the page
    /// the line moves, so that sections that could never reach it also get their turn.
    pub fn active(&self, position: f64, line: f64) -> Option<usize> {
        let reading = self.reading_point(self.viewport.admit(position)?, length(line));
        self.starts.partition_point(|&start| start < reading + ROUNDING).checked_sub(1)
    }

    /// The sections in view. `threshold` is the share of a section, or of the view if that is
    /// smaller, that must show.
    pub fn visible(&self, position: f64, line: f64, threshold: f64) -> Range<usize> {
        let position = self.viewport.admit(position).unwrap_or(0.0);
        let (top, bottom) = (position + length(line), position + self.viewport.height());
        let mut first = self.ends.partition_point(|&end| end < top + ROUNDING);
        let mut end = self.starts.partition_point(|&start| start < bottom).max(first);
        let falls_short = |index: usize| {
            let (start, end) = (self.starts[index], self.ends[index]);
            let needed = within(threshold, 0.0, 1.0) * (end - start).min(bottom - top);
            end.min(bottom) - start.max(top) + ROUNDING <= needed
        };
        first += usize::from(first < end && falls_short(first));
        end -= usize::from(first < end && falls_short(end - 1));
        first..end
    }

    /// The section that contains `point` of the content.
    pub fn at(&self, point: f64) -> Option<usize> {
        let index = self.starts.partition_point(|&start| start <= point).checked_sub(1)?;
        (point < self.ends[index]).then_some(index)
    }

    /// The position that puts `point` of the content at the line, or as near as the page allows.
    pub fn landing(&self, point: f64, line: f64) -> f64 {
        self.viewport.admit(point - length(line)).unwrap_or(0.0)
    }

    /// Where a paging key goes: the next section, or one view further if that comes first, so that
    /// no part of a tall section is skipped.
    pub fn page(&self, position: f64, line: f64, direction: Direction) -> f64 {
        let line = length(line);
        let (here, view) = (position + line, (self.viewport.height() - line).max(TURN));
        let point = match direction {
            Direction::Down => match self
                .starts
                .get(self.starts.partition_point(|&start| start <= here + ROUNDING))
            {
                Some(&next) if next <= here + view + ROUNDING => next,
                Some(&next) => (here + view).min(next - view),
                None => here + view,
            },
            Direction::Up => {
                let before =
                    self.starts.partition_point(|&start| start < here - ROUNDING).checked_sub(1);
                before.map_or(here - view, |index| self.starts[index].max(here - view))
            }
        };
        self.landing(point, line)
    }

    /// The point of the content that the reader is at: the line, but for a ramp at each end.
    fn reading_point(&self, position: f64, line: f64) -> f64 {
        let (Some(&first), Some(&last)) = (self.starts.first(), self.starts.last()) else {
            return 0.0;
        };
        let above = self.starts.partition_point(|&start| start < line + ROUNDING);
        let origin = if above > 1 { first } else { line };
        // The last pixels may be out of reach.
        let end = self.viewport.last_position() - ROUNDING;
        if end <= 0.0 {
            return origin;
        }
        let position = position.min(end);
        let destination = last.max(end + line);
        let reachable = self.starts.partition_point(|&start| start <= end + line);
        let head = if above > 1 { TURN * above as f64 } else { 0.0 };
        let tail = match self.starts.len() - reachable {
            0 => end,
            beyond => {
                let last_reached =
                    reachable.checked_sub(1).map_or(0.0, |index| self.starts[index] - line);
                last_reached.max(end - self.viewport.height()).min(end - TURN * (beyond + 1) as f64)
            }
        };
        let between = |(from, low): (f64, f64), (to, high): (f64, f64)| {
            low + (high - low) * (position - from) / (to - from)
        };
        if head > tail {
            between((0.0, origin), (end, destination))
        } else if position < head {
            between((0.0, origin), (head, head + line))
        } else if position > tail {
            between((tail, tail + line), (end, destination))
        } else {
            position + line
        }
    }
}

/// A section that the reader chose, which stays active until they next scroll, even if the page
/// could not bring it to the line.
#[derive(Clone, Copy, Debug, Default)]
pub struct Choice {
    index: Option<usize>,
    landed_at: Option<f64>,
}

impl Choice {
    /// The page is on its way to section `index`.
    pub fn new(index: usize) -> Self {
        Self { index: Some(index), landed_at: None }
    }

    /// The page has arrived at `position`, or layout has moved it there.
    pub fn land(&mut self, position: f64) {
        self.landed_at = Some(position);
    }

    /// The page is at `position`. Returns the chosen section if the choice still stands.
    pub fn scroll(&mut self, position: f64) -> Option<usize> {
        if self.landed_at.is_some_and(|landed| (position - landed).abs() >= PIXEL) {
            self.index = None;
        }
        self.index
    }
}
