use crate::bridge::options;
use dioxus::html::geometry::PixelsRect;

/// How far from an edge of the viewport a box sticks. A number converts to pixels.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum StickyOffset {
    /// Clear of the [`Headroom`](crate::Headroom) bars on that edge, in step with their slide.
    #[default]
    Bars,
    /// This many pixels.
    Pixels(f64),
    /// The height of the element that this selector matches.
    HeightOf(String),
}

/// Where a box's bottom must stop. A number converts to pixels. No boundary takes the box out of
/// its parent.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Boundary {
    /// The end of its parent.
    #[default]
    Parent,
    /// This many pixels from the top of the scrolled content.
    Pixels(f64),
    /// The bottom of the element that this selector matches.
    BottomOf(String),
}

macro_rules! from_pixels {
    ($($type:ident),*) => {$(
        impl From<f64> for $type {
            fn from(pixels: f64) -> Self {
                Self::Pixels(pixels)
            }
        }

        impl From<i32> for $type {
            fn from(pixels: i32) -> Self {
                Self::Pixels(pixels.into())
            }
        }
    )*};
}

from_pixels!(StickyOffset, Boundary);

options! {
    /// Class names for a sticky box's states. Each may be several names with spaces between.
    ///
    /// ```
    /// let classes = dioxus_headroom::StickyClasses::new().stuck("active").ended("released");
    /// ```
    #[derive(Debug, PartialEq)]
    pub struct StickyClasses {
        texts {
            /// While it is in its own place.
            resting,
            /// While it is held at either edge.
            stuck,
            /// While a tall box moves with the page.
            travelling,
            /// At the far end of its stretch.
            ended,
        }
    }
}

/// Where a sticky box is. In each rectangle, `y` counts from the top of the scrolled content and
/// `x` from the left of the window.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct StickyMeasurements {
    /// The box, where it is now.
    pub rect: PixelsRect,
    /// Its parent.
    pub container: PixelsRect,
    /// The scroll position.
    pub position: f64,
}
