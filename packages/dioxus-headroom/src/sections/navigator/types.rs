use std::fmt;

/// Where to scroll to. A `usize` converts to an index, and text to an id.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ScrollTarget {
    /// The section at this index.
    Index(usize),
    /// The element with this id, which need not be a section.
    Id(String),
    /// This scroll position, in pixels. One past the end of the page goes to the end.
    Position(f64),
}

impl From<usize> for ScrollTarget {
    fn from(index: usize) -> Self {
        Self::Index(index)
    }
}

impl From<&str> for ScrollTarget {
    fn from(id: &str) -> Self {
        Self::Id(id.into())
    }
}

impl From<String> for ScrollTarget {
    fn from(id: String) -> Self {
        Self::Id(id)
    }
}

/// Why [`go_to`](crate::ScrollNavigatorHandle::go_to) did nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NavigationError {
    /// No section has that index.
    IndexOutOfRange,
    /// The id is empty.
    EmptyId,
    /// The position is negative or not finite.
    InvalidPosition,
}

impl fmt::Display for NavigationError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::IndexOutOfRange => "no section has that index",
            Self::EmptyId => "the id is empty",
            Self::InvalidPosition => "the position is negative or not finite",
        })
    }
}

impl std::error::Error for NavigationError {}
