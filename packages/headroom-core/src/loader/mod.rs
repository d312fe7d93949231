//! When to ask an app for more content.

pub mod flat;
#[cfg(test)]
mod tests;

use crate::crosses;
use crate::geometry::{ROUNDING, within};

/// A handler that has no future has this many milliseconds to show its rows.
const PATIENCE: f64 = 10_000.0;
/// After a failure, the kit waits this many milliseconds. Each further one doubles that, up to the second.
const FIRST_PAUSE: f64 = 1000.0;
const LONGEST_PAUSE: f64 = 30_000.0;

crosses! {
    /// How much there is of a list.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    struct Content {
        length: f64,
        /// Every element in it. One that joins a row of a grid makes nothing longer.
        elements: f64,
        /// Its rows, without any spinner or skeleton.
        rows: f64,
        /// Whether the row at its end is another than at the last call.
        has_new_end: bool,
    }
}

crosses! {
    /// Where the reader is.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    enum Zone {
        #[default]
        Away,
        /// In the list, and near its end.
        Near,
        /// Just past its end. New rows would come out of sight, and leave the reader just past it still.
        Past,
    }
}

crosses! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    enum LoadStatus {
        #[default]
        Idle,
        Calling,
        /// The handler has returned, and something else is to bring the rows.
        AwaitingRows,
        Failed,
    }
}

impl Zone {
    /// `ahead` is from the far edge of the view to the end of the list, and `behind` from that end to the near edge.
    fn at(ahead: f64, behind: f64, margin: f64) -> Self {
        match (ahead <= margin && behind <= margin, behind > -ROUNDING) {
            (false, _) => Self::Away,
            (true, false) => Self::Near,
            (true, true) => Self::Past,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Loader {
    status: LoadStatus,
    zone: Zone,
    /// How much content there was at the last call.
    asked_at: Option<Content>,
    /// Whether the last handler had no future, so that only a new row is an answer to it.
    is_deferred: bool,
    /// Whether the reader has shown a need since the last call.
    is_wanted: bool,
    /// The wait after the last failure, or 0 if the last call did not fail.
    pause: f64,
    /// When that wait ends, or the wait for rows.
    waits_until: f64,
}

impl Loader {
    /// Returns whether to call the app now.
    fn update(&mut self, zone: Zone, content: Content, time: f64) -> bool {
        let from = core::mem::replace(&mut self.zone, zone);
        if self.status == LoadStatus::AwaitingRows
            && (self.has_changed(content) || time >= self.waits_until)
        {
            self.status = LoadStatus::Idle;
        } else if self.is_busy() {
            return false;
        }
        self.is_wanted = match (from, zone) {
            (_, Zone::Away) => false,
            (Zone::Away, _) | (Zone::Past, Zone::Near) => true,
            _ => self.is_wanted || self.has_outgrown_failure(content),
        };
        let calls = match self.status {
            LoadStatus::Failed => self.is_wanted && time >= self.waits_until,
            _ => self.is_wanted || (zone == Zone::Near && self.has_changed(content)),
        };
        calls && self.call(content)
    }

    /// Returns whether to call the app now, wherever the reader is.
    fn call(&mut self, content: Content) -> bool {
        if self.status == LoadStatus::Calling {
            return false;
        }
        (self.status, self.asked_at, self.is_wanted) = (LoadStatus::Calling, Some(content), false);
        true
    }

    fn finish(&mut self, is_deferred: bool, time: f64) {
        self.status = if is_deferred { LoadStatus::AwaitingRows } else { LoadStatus::Idle };
        (self.is_deferred, self.pause, self.waits_until) = (is_deferred, 0.0, time + PATIENCE);
    }

    fn fail(&mut self, time: f64) {
        self.pause = within(self.pause * 2.0, FIRST_PAUSE, LONGEST_PAUSE);
        (self.status, self.waits_until) = (LoadStatus::Failed, time + self.pause);
    }

    /// The reader tried to scroll. That counts once the pause after a failure is over.
    fn nudge(&mut self) {
        self.is_wanted |= self.status == LoadStatus::Failed;
    }

    /// The network is back, so the earlier failures say nothing of the server.
    fn reconnect(&mut self) {
        if self.status == LoadStatus::Failed {
            self.waits_until -= self.pause - FIRST_PAUSE;
            (self.pause, self.is_wanted) = (FIRST_PAUSE, true);
        }
    }

    /// The app has no more to give, so no rows are on their way.
    fn disable(&mut self) {
        if self.status == LoadStatus::AwaitingRows {
            self.status = LoadStatus::Idle;
        }
    }

    /// When `update` may give another answer though nothing has changed.
    fn wakes_at(&self) -> Option<f64> {
        let is_due = self.status == LoadStatus::Failed && self.is_wanted;
        (is_due || self.status == LoadStatus::AwaitingRows).then_some(self.waits_until)
    }

    fn is_busy(&self) -> bool {
        matches!(self.status, LoadStatus::Calling | LoadStatus::AwaitingRows)
    }

    /// Whether another call is likely to add something.
    fn may_have_more(&self, content: Content) -> bool {
        self.status == LoadStatus::Idle && self.has_changed(content)
    }

    /// Whether the app has got rows by itself since. One more may be only its word about the failure.
    fn has_outgrown_failure(&self, now: Content) -> bool {
        self.status == LoadStatus::Failed
            && self.asked_at.is_some_and(|before| now.rows > before.rows + 1.0)
    }

    fn has_changed(&self, now: Content) -> bool {
        let Some(before) = self.asked_at else { return true };
        if self.is_deferred {
            return now.rows > before.rows || now.has_new_end;
        }
        now.length - before.length >= ROUNDING
            || now.elements > before.elements
            || now.rows < before.rows
    }
}
