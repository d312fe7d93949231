//! Which of a scroller's themed sections lies under a bar.

pub mod flat;

use crate::geometry::PIXEL;
use std::vec::Vec;

#[derive(Clone, Copy, Debug)]
struct Stretch {
    top: f64,
    bottom: f64,
    section: usize,
}

/// Sections that may nest, cut into a row in which the innermost wins.
#[derive(Debug, Default)]
struct Intervals {
    /// In order, with no overlap.
    row: Vec<Stretch>,
}

impl Intervals {
    /// Lays a section over those so far. In document order, an inner one follows its outer one.
    fn push(&mut self, top: f64, bottom: f64, section: usize) {
        if top.partial_cmp(&bottom) != Some(core::cmp::Ordering::Less) {
            return;
        }
        let first = self.row.partition_point(|stretch| stretch.bottom <= top);
        let end = self.row.partition_point(|stretch| stretch.top < bottom);
        let covered = self.row.get(first..end).unwrap_or_default();
        let above = covered.first().map(|&stretch| Stretch { bottom: top, ..stretch });
        let below = covered.last().map(|&stretch| Stretch { top: bottom, ..stretch });
        let pieces = [above, Some(Stretch { top, bottom, section }), below];
        let after = self.row.split_off(end);
        self.row.truncate(first);
        self.row.extend(pieces.into_iter().flatten().filter(|piece| piece.top < piece.bottom));
        self.row.extend_from_slice(&after);
    }

    /// The section at the bottom of the row of pixels that starts at `point`. A link may stop a fraction of a pixel
    /// short.
    fn at(&self, point: f64) -> Option<usize> {
        let line = point + PIXEL;
        let stretch = self.row.get(self.row.partition_point(|stretch| stretch.bottom < line))?;
        (stretch.top < line).then_some(stretch.section)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, pixels, wild};

    fn intervals(sections: &[(f64, f64)]) -> Intervals {
        let mut intervals = Intervals::default();
        for (section, &(top, bottom)) in sections.iter().enumerate() {
            intervals.push(top, bottom, section);
        }
        intervals
    }

    #[test]
    fn the_innermost_section_counts_from_its_first_pixel_to_its_last() {
        let nested = intervals(&[(100.0, 900.0), (300.0, 500.0), (300.0, 300.0), (1000.0, 1100.0)]);
        for (point, expected) in [
            (99.0, None),
            (99.6, Some(0)),
            (100.0, Some(0)),
            (300.0, Some(1)),
            (499.0, Some(1)),
            (500.0, Some(0)),
            (900.0, None),
            (1000.0, Some(3)),
            (f64::NAN, None),
        ] {
            assert_eq!(nested.at(point), expected, "at {point}");
        }
    }

    #[test]
    fn the_answer_is_the_last_section_that_holds_the_point() {
        for_seeds(|rng| {
            let mut line = || if rng.u8(..10) == 0 { wild(rng) } else { pixels(rng, 0..=40) };
            let sections: Vec<_> = (0..12).map(|_| (line(), line())).collect();
            let found = intervals(&sections);
            for point in (-1..=41).map(f64::from) {
                let line = point + PIXEL;
                let last = sections.iter().rposition(|&(top, bottom)| top < line && line <= bottom);
                assert_eq!(found.at(point), last, "at {point} of {sections:?}");
            }
        });
    }
}
