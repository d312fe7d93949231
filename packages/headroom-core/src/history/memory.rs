//! Names the entries of a history that is kept in memory, and adds entries within a route to it.

use std::vec::Vec;

/// The oldest are forgotten beyond this.
const MOST_ENTRIES: usize = 200;

#[derive(Clone, Copy, Debug)]
struct Entry {
    key: f64,
    /// It shares the router's entry with the one before it.
    is_within_route: bool,
}

#[doc(hidden)]
#[derive(Debug)]
pub struct MemoryEntries {
    entries: Vec<Entry>,
    index: usize,
    last_key: f64,
    /// Whether the router may have entries beyond the last known here.
    end_is_known: bool,
}

impl MemoryEntries {
    /// Its keys count up from `key`.
    pub fn new(key: f64) -> Self {
        let entries = std::vec![Entry { key, is_within_route: false }];
        Self { entries, index: 0, last_key: key, end_is_known: false }
    }

    pub fn key(&self) -> f64 {
        self.entries.get(self.index).map_or(0.0, |entry| entry.key)
    }

    pub fn push_route(&mut self) {
        let entry = self.new_route();
        self.push(entry);
    }

    /// The page made an entry, as for a link to a section.
    pub fn push_within_route(&mut self, key: f64) {
        self.push(Entry { key, is_within_route: true });
    }

    /// The current entry gets another route. Returns whether the router must push that, because the
    /// entry before this one still needs the router's current entry.
    pub fn replace_route(&mut self) -> bool {
        let was_within_route = self.is_within_route(self.index);
        if was_within_route {
            let key = self.key();
            self.index -= 1;
            self.push(Entry { key, is_within_route: false });
        }
        while self.is_within_route(self.index + 1) {
            self.entries.remove(self.index + 1);
        }
        was_within_route
    }

    /// Entries from before this began are found one at a time.
    pub fn steps_back(&self, router_can: bool) -> usize {
        self.index.max(router_can.into())
    }

    pub fn steps_forward(&self, router_can: bool) -> usize {
        (self.entries.len() - 1 - self.index).max((router_can && !self.end_is_known).into())
    }

    pub fn can_go_back(&self, router_can: bool) -> bool {
        self.steps_back(router_can) > 0
    }

    pub fn can_go_forward(&self, router_can: bool) -> bool {
        self.steps_forward(router_can) > 0
    }

    /// Returns whether the router must go back too.
    pub fn back(&mut self, router_can: bool) -> bool {
        if !self.can_go_back(router_can) {
            return false;
        }
        let leaves_route = !self.is_within_route(self.index);
        if self.index == 0 {
            let entry = self.new_route();
            self.entries.insert(0, entry);
        } else {
            self.index -= 1;
        }
        leaves_route
    }

    /// Returns whether the router must go forward too.
    pub fn forward(&mut self, router_can: bool) -> bool {
        if !self.can_go_forward(router_can) {
            return false;
        }
        self.index += 1;
        if self.index == self.entries.len() {
            let entry = self.new_route();
            self.entries.push(entry);
        }
        !self.is_within_route(self.index)
    }

    fn is_within_route(&self, index: usize) -> bool {
        self.entries.get(index).is_some_and(|entry| entry.is_within_route)
    }

    fn new_route(&mut self) -> Entry {
        self.last_key += 1.0;
        Entry { key: self.last_key, is_within_route: false }
    }

    fn push(&mut self, entry: Entry) {
        self.entries.truncate(self.index + 1);
        self.entries.push(entry);
        if self.entries.len() > MOST_ENTRIES {
            self.entries.remove(0);
            self.entries[0].is_within_route = false;
        }
        (self.index, self.end_is_known) = (self.entries.len() - 1, true);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::for_seeds;

    #[test]
    fn entries_within_a_route_leave_the_router_alone() {
        let mut entries = MemoryEntries::new(0.0);
        entries.push_within_route(0.5);
        entries.push_route();
        let back = [true, false, false].map(|router_can| (entries.back(router_can), entries.key()));
        assert_eq!(back, [(true, 0.5), (false, 0.0), (false, 0.0)]);
        let forward =
            [true, true, false].map(|router_can| (entries.forward(router_can), entries.key()));
        assert_eq!(forward, [(false, 0.5), (true, 1.0), (false, 1.0)]);
    }

    #[test]
    fn it_finds_entries_from_before_it_began_and_keeps_a_bounded_number() {
        let mut entries = MemoryEntries::new(0.0);
        assert_eq!(
            (entries.back(true), entries.key(), entries.forward(true), entries.key()),
            (true, 1.0, true, 0.0)
        );
        (0..1000).for_each(|_| entries.push_route());
        assert_eq!(entries.entries.len(), MOST_ENTRIES);
    }

    #[test]
    fn it_agrees_with_a_browser() {
        for_seeds(|rng| {
            // Each entry's key, and the router's index there.
            let (mut browser, mut at, mut router) = (std::vec![(0.0, 0)], 0, 0_usize);
            let mut entries = MemoryEntries::new(0.0);
            for step in 0..40 {
                match rng.u8(..4) {
                    0 => {
                        router -= usize::from(entries.back(router > 0));
                        at -= usize::from(at > 0);
                    }
                    1 => {
                        router += usize::from(
                            entries.forward(browser.iter().any(|entry| entry.1 > router)),
                        );
                        at += usize::from(at + 1 < browser.len());
                    }
                    kind => {
                        if kind == 2 {
                            entries.push_route()
                        } else {
                            entries.push_within_route(f64::from(step) + 0.5)
                        }
                        router += usize::from(kind == 2);
                        at += 1;
                        browser.truncate(at);
                        assert!(browser.iter().all(|entry| entry.0 != entries.key()));
                        browser.push((entries.key(), router));
                    }
                }
                assert_eq!((entries.key(), router), browser[at]);
            }
        });
    }
}
