//! Keeps a dropdown's panel on screen.

use crate::crosses;
use crate::geometry::{length, within};

/// What is left clear at the window's edges, where the panel has to be moved or cut short.
const MARGIN: f64 = 8.0;

crosses! {
    /// A rectangle in the window.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub(super) struct Area {
        pub left: f64,
        pub top: f64,
        pub width: f64,
        pub height: f64,
    }
}

impl Area {
    fn right(self) -> f64 {
        self.left + self.width
    }

    fn bottom(self) -> f64 {
        self.top + self.height
    }

    /// This panel, where the app's CSS puts it if that fits. Otherwise it flips to the other side of
    /// its `button`, then shifts, and then is cut short so that it scrolls.
    pub fn fitted(self, button: Self, window: Self) -> Self {
        let (left, width) = self.across(button, window);
        let (top, height) = self.down(button, window);
        Self { left, top, width, height }
    }

    fn across(self, button: Self, window: Self) -> (f64, f64) {
        let fits = |left: &f64| *left >= window.left && left + self.width <= window.right();
        let flipped = button.left + button.right() - self.right();
        if let Some(left) = [self.left, flipped].into_iter().find(fits) {
            return (left, self.width);
        }
        let width = self.width.min(length(window.width - 2.0 * MARGIN));
        (within(self.left, window.left + MARGIN, window.right() - MARGIN - width), width)
    }

    fn down(self, button: Self, window: Self) -> (f64, f64) {
        let flipped = Self { top: button.top + button.bottom() - self.bottom(), ..self };
        if let Some(whole) = [self, flipped]
            .into_iter()
            .find(|side| side.top >= window.top && side.bottom() <= window.bottom())
        {
            return (whole.top, whole.height);
        }
        let [own, other] = [self, flipped].map(|side| {
            let top = side.top.max(window.top + MARGIN);
            (top, length(side.bottom().min(window.bottom() - MARGIN) - top))
        });
        if other.1 > own.1 { other } else { own }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, pixels};

    const WINDOW: Area = area(0.0, 0.0, 800.0, 400.0);

    const fn area(left: f64, top: f64, width: f64, height: f64) -> Area {
        Area { left, top, width, height }
    }

    /// Under a button 50 by 30, with their right sides in line.
    fn fitted(left: f64, top: f64, width: f64, height: f64) -> Area {
        area(left + 50.0 - width, top + 30.0, width, height)
            .fitted(area(left, top, 50.0, 30.0), WINDOW)
    }

    #[test]
    fn it_stays_then_flips_then_shifts_then_scrolls() {
        assert_eq!(fitted(400.0, 0.0, 160.0, 100.0), area(290.0, 30.0, 160.0, 100.0));
        assert_eq!(fitted(10.0, 0.0, 160.0, 100.0), area(10.0, 30.0, 160.0, 100.0));
        assert_eq!(fitted(400.0, 350.0, 160.0, 100.0), area(290.0, 250.0, 160.0, 100.0));
        assert_eq!(fitted(400.0, 0.0, 600.0, 100.0), area(8.0, 30.0, 600.0, 100.0));
        assert_eq!(fitted(400.0, 0.0, 900.0, 900.0), area(8.0, 30.0, 784.0, 362.0));
    }

    #[test]
    fn it_is_always_on_screen_and_clear_of_its_button() {
        for_seeds(|rng| {
            let top = pixels(rng, 0..=370);
            let panel =
                fitted(pixels(rng, 0..=750), top, pixels(rng, 1..=1200), pixels(rng, 1..=1200));
            assert!(
                panel.left >= 0.0
                    && panel.right() <= 800.0
                    && panel.top >= 0.0
                    && panel.bottom() <= 400.0
            );
            assert!(panel.height > 0.0 && (panel.top >= top + 30.0 || panel.bottom() <= top));
        });
    }
}
