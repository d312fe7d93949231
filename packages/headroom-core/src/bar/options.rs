//! What a [`Bar`](super::Bar) is told: its options and its layout.

use crate::crosses;
use crate::geometry::{Direction, Viewport, length, length_or};

crosses! {
    /// A length with one value for each scroll direction. A single number converts to both.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub struct UpDown {
        up: f64,
        down: f64,
    }
}

impl UpDown {
    /// One value for scrolling up, another for scrolling down.
    pub const fn new(up: f64, down: f64) -> Self {
        Self { up, down }
    }

    /// The value for `direction`.
    pub fn get(self, direction: Direction) -> f64 {
        match direction {
            Direction::Up => self.up,
            Direction::Down => self.down,
        }
    }

    fn or(self, default: Self) -> Self {
        Self::new(length_or(self.up, default.up), length_or(self.down, default.down))
    }
}

impl From<f64> for UpDown {
    fn from(both: f64) -> Self {
        Self::new(both, both)
    }
}

impl From<i32> for UpDown {
    fn from(both: i32) -> Self {
        f64::from(both).into()
    }
}

crosses! {
    /// How a bar comes and goes.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum BarMode {
        /// All the way, once the reader has travelled past the tolerance.
        #[default]
        Slide,
        /// Pixel for pixel with the scroll. It stays wherever the scroll leaves it.
        Follow,
        /// As `Follow`, then open or shut, whichever is nearer, when scrolling ends.
        FollowAndSettle,
    }
}

crosses! {
    /// The options of a [`Bar`](super::Bar). Start from `default()` and set fields.
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[non_exhaustive]
    pub struct BarOptions {
        /// Up to this position the reader is at the top, and the bar stays. Default 0.
        pub offset: UpDown,
        /// Travel since the last reversal must exceed this to count as intent. Default 5.
        pub tolerance: UpDown,
        /// Scrolling slower than this, in pixels a second, changes nothing. Default 0.
        pub min_speed: f64,
        /// The travel over which progress falls from 1 to 0. Default 100.
        pub progress_distance: f64,
        /// Shows the bar while the pointer is this near its edge. Default 0: never.
        pub reveal_near_edge: f64,
        /// How the bar comes and goes.
        pub mode: BarMode,
        /// Shows the bar at the end of the page.
        pub reveal_at_end: bool,
        /// Keeps the bar shown. This beats `frozen`.
        pub held: bool,
        /// Keeps the bar as it is, except that it still comes to rest at the top.
        pub frozen: bool,
        /// Leaves the bar at rest, in the page's flow.
        pub disabled: bool,
    }
}

impl BarOptions {
    const DEFAULT: Self = Self {
        offset: UpDown::new(0.0, 0.0),
        tolerance: UpDown::new(5.0, 5.0),
        min_speed: 0.0,
        progress_distance: 100.0,
        reveal_near_edge: 0.0,
        mode: BarMode::Slide,
        reveal_at_end: false,
        held: false,
        frozen: false,
        disabled: false,
    };

    pub(super) fn checked(self) -> Self {
        Self {
            offset: self.offset.or(Self::DEFAULT.offset),
            tolerance: self.tolerance.or(Self::DEFAULT.tolerance),
            min_speed: length(self.min_speed),
            progress_distance: length_or(self.progress_distance, Self::DEFAULT.progress_distance),
            reveal_near_edge: length(self.reveal_near_edge),
            ..self
        }
    }
}

impl Default for BarOptions {
    fn default() -> Self {
        Self::DEFAULT
    }
}

crosses! {
    /// Whether a bar lies in the content that scrolls, over it or beside it.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum Footing {
        /// It has its own place in the content, and first leaves with it.
        #[default]
        InFlow,
        /// It lies over the content, as a bottom bar or a fixed one does.
        Over,
        /// It is outside the scroller, which grows into its place when it hides.
        Beside,
    }
}

crosses! {
    /// Where a [`Bar`](super::Bar) is and how large.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    #[non_exhaustive]
    pub struct BarLayout {
        /// The scroller that the bar follows.
        pub viewport: Viewport,
        /// The bar's height, which is also how far it travels.
        pub height: f64,
        /// The top of the bar's place in the content, as below a banner.
        pub start: f64,
        /// The height of a large title under the bar. The bar stays until that has scrolled away.
        pub title_height: f64,
        /// Whether the bar lies in the content, over it or beside it.
        pub footing: Footing,
    }
}

impl BarLayout {
    /// A bar that is `height` tall, in flow at the very top of the content.
    pub fn new(viewport: Viewport, height: f64) -> Self {
        Self { viewport, height, ..Self::default() }
    }

    pub(super) fn checked(self) -> Self {
        Self {
            height: length(self.height),
            start: length(self.start),
            title_height: length(self.title_height),
            ..self
        }
    }
}
