//! What the loader is told of the reader, the list and the app.

use crate::crosses;
use crate::geometry::ROUNDING;

crosses! {
    /// Where the reader is.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(super) enum Zone {
        #[default]
        Away,
        /// In the list, and near its end.
        Near,
        /// Just past the list's end. New rows would be added out of sight, and the reader would still be past the end.
        Past,
    }
}

impl Zone {
    /// `ahead` is from the far edge of the view to the end of the list, and `behind` from that end to the near edge.
    pub(super) fn at(ahead: f64, behind: f64, margin: f64) -> Self {
        match (ahead <= margin && behind <= margin, behind > -ROUNDING) {
            (false, _) => Self::Away,
            (true, false) => Self::Near,
            (true, true) => Self::Past,
        }
    }
}

crosses! {
    /// What has come to the end of a list since the last call.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(super) enum Arrival {
        #[default]
        Nothing,
        /// One element, or copies of one. That is how a placeholder looks, but rows can too.
        Unsure,
        Placeholder,
        Rows,
    }
}

impl Arrival {
    pub(super) fn may_be_placeholder(self) -> bool {
        matches!(self, Self::Unsure | Self::Placeholder)
    }
}

crosses! {
    /// How a list stands.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub(super) struct Content {
        pub length: f64,
        /// Whether it has more elements than at the last call. One that joins a row of a grid makes nothing longer.
        pub has_more_elements: bool,
        pub arrival: Arrival,
    }
}

crosses! {
    /// What the app says of its requests.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub(super) struct Requests {
        /// Whether its handler has no future, so that the work goes on after the handler has returned.
        pub is_deferred: bool,
        /// Whether it gives `loading` at all.
        pub is_told: bool,
        pub is_loading: bool,
        /// How often `loading` has gone off. A quick request can come and go between two looks.
        pub ended: f64,
        pub has_failed: bool,
    }
}

impl Requests {
    /// Whether only the page can show that a request is under way.
    pub(super) fn are_unseen(self) -> bool {
        self.is_deferred && !self.is_told
    }
}
