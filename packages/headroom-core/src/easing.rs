use crate::geometry::within;

/// The pace of an animated scroll, as in CSS.
///
/// ```
/// use headroom_core::Easing;
///
/// assert!(Easing::EASE_OUT.at(0.5) > 0.6);
/// assert_eq!(Easing::cubic_bezier(0.2, 0.0, 0.0, 1.0).at(1.0), 1.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Easing([f64; 4]);

impl Easing {
    /// A steady pace.
    pub const LINEAR: Self = Self([0.0, 0.0, 1.0, 1.0]);
    /// A slow start.
    pub const EASE_IN: Self = Self([0.42, 0.0, 1.0, 1.0]);
    /// A slow end.
    pub const EASE_OUT: Self = Self([0.0, 0.0, 0.58, 1.0]);
    /// A slow start and end. The default.
    pub const EASE_IN_OUT: Self = Self([0.42, 0.0, 0.58, 1.0]);

    /// The curve with these two control points. If they make no curve, it acts as the default.
    pub const fn cubic_bezier(x1: f64, y1: f64, x2: f64, y2: f64) -> Self {
        Self([x1, y1, x2, y2])
    }

    /// The control points, as given.
    pub fn control_points(self) -> [f64; 4] {
        self.0
    }

    /// Whether all the numbers are finite, with both `x` from 0 to 1.
    pub fn is_valid(self) -> bool {
        let [x1, y1, x2, y2] = self.0;
        (0.0..=1.0).contains(&x1) && (0.0..=1.0).contains(&x2) && (y1 + y2).is_finite()
    }

    /// The share of the distance covered after `time`, which runs from 0 to 1.
    pub fn at(self, time: f64) -> f64 {
        let [x1, y1, x2, y2] = if self.is_valid() { self.0 } else { Self::default().0 };
        let time = within(time, 0.0, 1.0);
        if time == 0.0 || time == 1.0 {
            return time;
        }
        let curve =
            |a: f64, b: f64, t: f64| 3.0 * (1.0 - t) * t * ((1.0 - t) * a + t * b) + t * t * t;
        let (mut low, mut high) = (0.0, 1.0);
        for _ in 0..24 {
            let middle = (low + high) / 2.0;
            if curve(x1, x2, middle) < time { low = middle } else { high = middle }
        }
        curve(y1, y2, high)
    }
}

/// Its control points.
#[cfg(feature = "flat")]
#[doc(hidden)]
impl crate::flat::Flat for Easing {
    fn take(numbers: &mut crate::flat::Numbers) -> Self {
        Self([(); 4].map(|()| f64::take(numbers)))
    }

    fn give(self, numbers: &mut crate::flat::Numbers) {
        self.0.into_iter().for_each(|number| number.give(numbers));
    }
}

impl Default for Easing {
    fn default() -> Self {
        Self::EASE_IN_OUT
    }
}
