//! Where the page should be after a step through the history.

use crate::crosses;

/// How the page came to a history entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Way {
    Load,
    Push,
    Replace,
    /// Back or Forward.
    Traverse,
    /// The browser or another library made the entry, and does any scrolling.
    Foreign,
}

crosses! {
    /// The first part of the address that differs from the last.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    pub(super) enum Change {
        Nothing,
        Fragment,
        Query,
        Path,
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Visit {
    pub way: Way,
    pub change: Change,
    /// Whether the entry's positions are known.
    pub is_remembered: bool,
    pub has_fragment: bool,
    /// Whether the app has a `ScrollRestoration`. Without one, routes are the router's business.
    pub restores: bool,
    pub keeps_on_query_change: bool,
}

crosses! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(super) enum Goal {
        /// The kit leaves the position alone.
        Leave,
        /// The positions of the entry before.
        Keep,
        Remembered,
        Top,
        Fragment,
        /// The top, until the fragment's element is there.
        TopThenFragment,
    }
}

impl Visit {
    /// The first row that fits decides.
    #[rustfmt::skip]
    pub fn goal(self) -> Goal {
        use {Change::*, Way::*};
        let Self { way, change, is_remembered, has_fragment, restores, .. } = self;
        let is_ours = restores || (change < Query && way != Load);
        match (way, change) {
            (Foreign, _) | (Replace, Nothing)                      => Goal::Leave,
            (Load | Traverse, _) if is_remembered && is_ours       => Goal::Remembered,
            (Traverse, _) if !is_ours                              => Goal::Leave,
            (Push | Replace, Query) if self.keeps_position()       => Goal::Keep,
            (Load, _) | (_, Nothing | Fragment) if has_fragment    => Goal::Fragment,
            _ if has_fragment && restores                          => Goal::TopThenFragment,
            _ if has_fragment                                      => Goal::Fragment,
            (Load, _)                                              => Goal::Leave,
            _ if restores                                          => Goal::Top,
            _                                                      => Goal::Leave,
        }
    }

    fn keeps_position(self) -> bool {
        self.restores && self.keeps_on_query_change
    }

    /// Whether the reader is on another page, so that focus should move to it.
    pub fn is_new_page(self) -> bool {
        self.restores
            && self.change == Change::Path
            && !matches!(self.way, Way::Load | Way::Foreign)
    }
}

#[cfg(test)]
mod tests {
    use super::{Change::*, Way::*, *};
    use crate::flat::Number;
    use crate::testing::for_seeds;

    /// `facts` has r for remembered, f for a fragment, s for `ScrollRestoration` and k for keeping.
    fn visit(way: Way, change: Change, facts: &str) -> Visit {
        let [is_remembered, has_fragment, restores, keeps_on_query_change] =
            ['r', 'f', 's', 'k'].map(|fact| facts.contains(fact));
        Visit { way, change, is_remembered, has_fragment, restores, keeps_on_query_change }
    }

    #[test]
    fn each_kind_of_step_has_its_goal() {
        for (way, change, facts, expected) in [
            (Push, Path, "s", Goal::Top),
            (Push, Path, "sf", Goal::TopThenFragment),
            (Push, Path, "sk", Goal::Top),
            (Push, Path, "f", Goal::Fragment),
            (Push, Path, "", Goal::Leave),
            (Push, Query, "s", Goal::Top),
            (Push, Query, "sk", Goal::Keep),
            (Push, Fragment, "sf", Goal::Fragment),
            (Replace, Query, "skf", Goal::Keep),
            (Replace, Path, "sr", Goal::Top),
            (Replace, Nothing, "sf", Goal::Leave),
            (Traverse, Path, "srf", Goal::Remembered),
            (Traverse, Path, "s", Goal::Top),
            (Traverse, Path, "rf", Goal::Leave),
            (Traverse, Fragment, "r", Goal::Remembered),
            (Traverse, Fragment, "f", Goal::Fragment),
            (Load, Path, "srf", Goal::Remembered),
            (Load, Path, "rf", Goal::Fragment),
            (Load, Path, "s", Goal::Leave),
            (Foreign, Fragment, "srf", Goal::Leave),
        ] {
            assert_eq!(visit(way, change, facts).goal(), expected, "{way:?} {change:?} {facts}");
        }
    }

    #[test]
    fn a_goal_never_needs_what_is_missing_and_routes_move_only_when_asked_for() {
        for_seeds(|rng| {
            let facts = std::string::String::from_iter("rfsk".chars().filter(|_| rng.bool()));
            let visit = visit(
                [Load, Push, Replace, Traverse, Foreign][rng.usize(..5)],
                Change::from_number(rng.u8(..4).into()),
                &facts,
            );
            assert!(match visit.goal() {
                Goal::Leave => true,
                Goal::Remembered => visit.is_remembered && (visit.restores || visit.change < Query),
                Goal::Fragment => visit.has_fragment,
                Goal::TopThenFragment => visit.has_fragment && visit.restores,
                Goal::Top | Goal::Keep => visit.restores && visit.way != Load,
            });
            assert!(!visit.is_new_page() || visit.goal() != Goal::Leave);
        });
    }
}
