//! When to ask an app for more content.
//!
//! A call too many can cost a page: a resource that is started again drops the request that it had.
//! So whatever the loader can't know, it waits for.

mod facts;
pub mod flat;
#[cfg(test)]
mod tests;

use crate::crosses;
use crate::geometry::{ROUNDING, within};
use facts::{Arrival, Content, Requests, Zone};

/// The waits for a request that can't be seen, in milliseconds. `Loader::patience` says which is for what.
const SHORT_WAIT: f64 = 3000.0;
const WAIT: f64 = 10_000.0;
const LONG_WAIT: f64 = 30_000.0;
/// After a call that fails or adds nothing, the kit pauses this many milliseconds. Each further such call doubles the
/// pause, up to `LONGEST_PAUSE`.
const FIRST_PAUSE: f64 = 1000.0;
const LONGEST_PAUSE: f64 = 30_000.0;

crosses! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    enum LoadStatus {
        #[default]
        Idle,
        /// No call is under way, but the list looks as if the app were loading by itself.
        Holding,
        Calling,
        /// No handler is running, and a request of the app's is to bring the rows.
        AwaitingRows,
        Failed,
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Loader {
    status: LoadStatus,
    zone: Zone,
    requests: Requests,
    /// Whether the app has said that the request that is awaited is over.
    has_request_ended: bool,
    arrival: Arrival,
    /// When the handler returned or, between calls, when `arrival` came.
    waits_since: f64,
    /// The list's length at the last call, until the list grows.
    asked_at: Option<f64>,
    /// Whether the reader has shown a need since the last call.
    is_wanted: bool,
    /// The pause after the last call, or 0 if that call added something.
    pause: f64,
    pauses_until: f64,
}

impl Loader {
    fn hear(&mut self, now: Requests) {
        let before = core::mem::replace(&mut self.requests, now);
        self.has_request_ended |=
            now.ended != before.ended || (now.has_failed && !before.has_failed);
        if self.status == LoadStatus::Failed && before.has_failed && !now.has_failed {
            (self.status, self.is_wanted) = (LoadStatus::Idle, true);
        }
    }

    /// Returns whether to call the app now.
    fn update(&mut self, zone: Zone, content: Content, time: f64) -> bool {
        let from = core::mem::replace(&mut self.zone, zone);
        let shown = core::mem::replace(&mut self.arrival, content.arrival);
        if self.requests.is_loading && self.status != LoadStatus::Calling {
            (self.status, self.is_wanted) = (LoadStatus::AwaitingRows, false);
        } else if self.status == LoadStatus::AwaitingRows {
            self.await_rows(shown, time);
        } else if shown != self.arrival {
            self.waits_since = time;
        }
        if matches!(self.status, LoadStatus::Calling | LoadStatus::AwaitingRows) {
            return false;
        }
        self.is_wanted = match (from, zone) {
            (_, Zone::Away) => false,
            (Zone::Away, _) | (Zone::Past, Zone::Near) => true,
            _ => self.is_wanted,
        };
        self.review(content, time);
        let is_wanted = self.is_wanted || (zone == Zone::Near && self.may_have_more());
        is_wanted
            && self.status != LoadStatus::Holding
            && time >= self.pauses_until
            && self.call(content.length)
    }

    fn await_rows(&mut self, shown: Arrival, time: f64) {
        let are_unseen = self.requests.are_unseen();
        let has_placeholder_left =
            are_unseen && shown.may_be_placeholder() && self.arrival == Arrival::Nothing;
        let is_answered = self.has_request_ended || self.arrival == Arrival::Rows;
        if is_answered || has_placeholder_left {
            self.end_call(LoadStatus::Idle, time);
        } else if time >= self.waits_since + self.patience() {
            self.end_call(LoadStatus::Idle, time);
            // An element that stays this long counts as a row.
            if are_unseen && self.arrival == Arrival::Unsure {
                self.asked_at = None;
            }
        }
    }

    /// Brings the status up to date between calls.
    fn review(&mut self, content: Content, time: f64) {
        if self.requests.has_failed && self.status != LoadStatus::Failed {
            self.status = LoadStatus::Failed;
            self.pause = self.pause.max(FIRST_PAUSE);
            self.pauses_until = self.pauses_until.max(time + FIRST_PAUSE);
        }
        if self.status == LoadStatus::Failed {
            // The app has got rows by itself since.
            self.is_wanted |= self.zone != Zone::Away
                && self.arrival == Arrival::Rows
                && !self.requests.has_failed;
            return;
        }
        if self.asked_at.is_none_or(|length| self.has_grown(length, content)) {
            (self.asked_at, self.pause, self.pauses_until) = (None, 0.0, 0.0);
        }
        self.status = LoadStatus::Idle;
        if self.requests.are_unseen() && time < self.waits_since + self.patience() {
            self.status = LoadStatus::Holding;
        }
    }

    fn has_grown(&self, length: f64, now: Content) -> bool {
        let is_larger = now.length - length >= ROUNDING || now.has_more_elements;
        now.arrival == Arrival::Rows || (is_larger && !self.requests.are_unseen())
    }

    /// How long a request that can't be seen is taken to be under way.
    fn patience(&self) -> f64 {
        match (self.status == LoadStatus::AwaitingRows, self.arrival) {
            (true, Arrival::Placeholder) => LONG_WAIT,
            (true, _) | (false, Arrival::Placeholder) => WAIT,
            // This may be a note that stays until the first call.
            (false, Arrival::Unsure) => SHORT_WAIT,
            (false, _) => 0.0,
        }
    }

    /// Returns whether to call the app now, wherever the reader is.
    fn call(&mut self, length: f64) -> bool {
        if self.status == LoadStatus::Calling || self.requests.is_loading {
            return false;
        }
        (self.status, self.asked_at) = (LoadStatus::Calling, Some(length));
        (self.is_wanted, self.has_request_ended, self.arrival) = (false, false, Arrival::Nothing);
        true
    }

    /// The handler has returned, or its future has ended.
    fn finish(&mut self, time: f64) {
        if self.requests.is_deferred || self.requests.is_loading {
            (self.status, self.waits_since) = (LoadStatus::AwaitingRows, time);
        } else {
            self.end_call(LoadStatus::Idle, time);
        }
    }

    fn fail(&mut self, time: f64) {
        self.end_call(LoadStatus::Failed, time);
    }

    /// Each call ends in a pause, which a list that has grown cuts short.
    fn end_call(&mut self, status: LoadStatus, time: f64) {
        self.pause = within(self.pause * 2.0, FIRST_PAUSE, LONGEST_PAUSE);
        (self.status, self.pauses_until) = (status, time + self.pause);
    }

    /// There is a reason to try again, which counts once the pause is over.
    fn nudge(&mut self) {
        self.is_wanted |= self.is_stalled();
    }

    /// The network is back, so the earlier failures say nothing of the server.
    fn reconnect(&mut self) {
        if self.status == LoadStatus::Failed {
            self.pauses_until -= self.pause - FIRST_PAUSE;
            (self.pause, self.is_wanted) = (FIRST_PAUSE, true);
        }
    }

    /// The app has no more to give, so no rows are on their way.
    fn disable(&mut self) {
        self.has_request_ended = true;
    }

    fn reset(&mut self) {
        *self = Self { requests: self.requests, ..Self::default() };
    }

    /// The list's rows have left the page, and `arrival` is there in their place.
    fn replace_rows(&mut self, arrival: Arrival) {
        let is_awaited = self.status == LoadStatus::AwaitingRows && self.requests.is_deferred;
        // Some apps show a placeholder in place of their rows during each request.
        if is_awaited && arrival.may_be_placeholder() {
            self.asked_at = None;
        } else {
            self.reset();
        }
    }

    /// When `update` may give another answer though nothing has changed.
    fn wakes_at(&self) -> Option<f64> {
        match self.status {
            _ if self.requests.is_loading => None,
            LoadStatus::Calling => None,
            LoadStatus::Holding | LoadStatus::AwaitingRows => {
                Some(self.waits_since + self.patience())
            }
            LoadStatus::Idle | LoadStatus::Failed => self.is_wanted.then_some(self.pauses_until),
        }
    }

    /// Whether the last call failed or added nothing.
    fn is_stalled(&self) -> bool {
        self.status == LoadStatus::Failed
            || (self.status == LoadStatus::Idle && self.asked_at.is_some())
    }

    /// Whether another call is likely to add something.
    fn may_have_more(&self) -> bool {
        self.status == LoadStatus::Idle && self.asked_at.is_none()
    }
}
