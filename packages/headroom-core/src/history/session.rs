//! The state machine behind every kind of history. A driver in the page reports what its platform did,
//! and this says what that means for the scroll position.

use super::goal::{Change, Goal, Visit, Way};
use crate::crosses;

crosses! {
    /// What a driver saw.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(super) enum Step {
        /// The page was opened, or the app began to use another history.
        Loaded,
        RouterPushed,
        RouterReplaced,
        /// The router rendered a new route, and has yet to write its entry. Liveview works in that order.
        RouterRenderedFirst,
        /// Something other than the router or the kit wrote an entry.
        OtherWrote,
        /// The kit made an entry within the route, and scrolls there itself.
        LinkFollowed,
        /// The reader followed a link to the address that is showing, for which the router does nothing.
        LinkRepeated,
        /// Back or Forward went to an entry that the kit has a key for.
        Traversed,
        /// The browser went to an entry with no key, as it does for an edited hash.
        ReachedUnknown,
        /// The same, but the router has a position for it, and restores that.
        RouterTraversed,
    }
}

crosses! {
    /// What is known of the entry that a step led to.
    #[derive(Clone, Copy, Debug)]
    pub(super) struct Destination {
        change: Change,
        is_current_entry: bool,
        /// Whether the entry's positions are known.
        is_remembered: bool,
        /// Whether any entry had this route, and whether the positions of the last such are known.
        was_route_visited: bool,
        is_route_remembered: bool,
        has_fragment: bool,
        /// Whether the app has a `ScrollRestoration`.
        restores: bool,
        keeps_on_query_change: bool,
    }
}

crosses! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(super) struct SessionState {
        /// The entry has a route that the app has yet to render, so the page's positions are not its own.
        awaits_render: bool,
        /// The router's next write is for the current entry, and is no new step.
        awaits_write: bool,
        /// The next new route starts where the reader last left it, as a tab does.
        resumes: bool,
    }
}

crosses! {
    #[derive(Clone, Copy, Debug)]
    pub(super) struct Transition {
        state: SessionState,
        goal: Goal,
        /// Only the current entry's address changes, and any restoring that is under way goes on.
        keeps_entry: bool,
        /// The positions to restore are those of the last entry with this route.
        is_resumed: bool,
        /// Whether a scroll container with no position to restore goes to its start.
        resets: bool,
        /// Whether the reader is on another page, so that focus should move to it.
        is_new_page: bool,
    }
}

impl SessionState {
    pub fn after(self, step: Step, to: Destination) -> Transition {
        let Destination { change, has_fragment, restores, keeps_on_query_change, .. } = to;
        let way = self.way(step, change);
        let is_resumed =
            self.resumes && way == Way::Push && change == Change::Path && to.was_route_visited;
        let visit = Visit {
            way: if is_resumed { Way::Traverse } else { way },
            is_remembered: if is_resumed { to.is_route_remembered } else { to.is_remembered },
            change,
            has_fragment,
            restores,
            keeps_on_query_change,
        };
        let goal = visit.goal();
        let keeps_entry = goal == Goal::Leave && to.is_current_entry;
        let resets = match goal {
            Goal::Top | Goal::TopThenFragment => true,
            Goal::Remembered => change == Change::Path && way != Way::Load,
            Goal::Leave | Goal::Keep | Goal::Fragment => false,
        };
        let state = Self {
            awaits_render: match way {
                _ if change < Change::Query => self.awaits_render,
                Way::Foreign | Way::Load => false,
                Way::Push | Way::Replace | Way::Traverse => true,
            },
            awaits_write: match step {
                Step::RouterRenderedFirst => true,
                Step::RouterPushed | Step::RouterReplaced | Step::OtherWrote => false,
                _ => self.awaits_write,
            },
            resumes: self.resumes && keeps_entry,
        };
        Transition {
            state,
            goal,
            keeps_entry,
            is_resumed,
            resets,
            is_new_page: visit.is_new_page(),
        }
    }

    fn way(self, step: Step, change: Change) -> Way {
        match step {
            Step::Loaded => Way::Load,
            Step::RouterPushed | Step::RouterReplaced if self.awaits_write => Way::Foreign,
            Step::RouterPushed | Step::RouterRenderedFirst | Step::LinkRepeated => Way::Push,
            Step::RouterReplaced => Way::Replace,
            Step::Traversed => Way::Traverse,
            Step::ReachedUnknown if change >= Change::Query => Way::Push,
            Step::ReachedUnknown
            | Step::RouterTraversed
            | Step::OtherWrote
            | Step::LinkFollowed => Way::Foreign,
        }
    }

    /// The page shows the current entry's route.
    pub fn rendered(self) -> Self {
        Self { awaits_render: false, ..self }
    }

    /// The reader chose a tab.
    pub fn resume(self) -> Self {
        Self { resumes: true, ..self }
    }
}

#[cfg(test)]
mod tests {
    use super::{Change::*, Step::*, *};
    use crate::flat::Number;
    use crate::testing::for_seeds;

    /// `facts` has c for the current entry, r for a remembered one, v for a route that was visited, and f
    /// for a fragment. The app has a `ScrollRestoration`.
    fn to(change: Change, facts: &str) -> Destination {
        let [is_current_entry, is_remembered, was_route_visited, has_fragment] =
            ['c', 'r', 'v', 'f'].map(|fact| facts.contains(fact));
        Destination {
            change,
            is_current_entry,
            is_remembered,
            was_route_visited,
            is_route_remembered: was_route_visited,
            has_fragment,
            restores: true,
            keeps_on_query_change: false,
        }
    }

    fn goals(mut state: SessionState, steps: &[(Step, Change, &str)]) -> std::vec::Vec<Goal> {
        let goal = |&(step, change, facts)| {
            let transition = state.after(step, to(change, facts));
            state = transition.state;
            transition.goal
        };
        steps.iter().map(goal).collect()
    }

    #[test]
    fn each_step_has_its_goal_and_says_whether_a_render_is_to_come() {
        for (step, change, facts, expected) in [
            (Loaded, Path, "r", (Goal::Remembered, false, false)),
            (RouterPushed, Path, "", (Goal::Top, true, true)),
            (RouterPushed, Fragment, "f", (Goal::Fragment, false, false)),
            (RouterReplaced, Query, "c", (Goal::Top, true, true)),
            (OtherWrote, Path, "", (Goal::Leave, false, false)),
            (LinkFollowed, Fragment, "f", (Goal::Leave, false, false)),
            (Traversed, Path, "r", (Goal::Remembered, true, true)),
            (Traversed, Fragment, "r", (Goal::Remembered, false, false)),
            (ReachedUnknown, Path, "", (Goal::Top, true, true)),
            (ReachedUnknown, Fragment, "f", (Goal::Leave, false, false)),
            (RouterTraversed, Path, "", (Goal::Leave, false, false)),
        ] {
            let Transition { goal, resets, state, .. } =
                SessionState::default().after(step, to(change, facts));
            assert_eq!((goal, resets, state.awaits_render), expected, "{step:?} {change:?}");
        }
    }

    #[test]
    fn a_route_that_is_rendered_before_it_is_written_is_one_step() {
        let steps = [
            (RouterRenderedFirst, Path, ""),
            (RouterPushed, Nothing, "c"),
            (RouterPushed, Path, ""),
        ];
        assert_eq!(goals(SessionState::default(), &steps), [Goal::Top, Goal::Leave, Goal::Top]);
    }

    #[test]
    fn a_tab_resumes_once_and_only_a_route_that_was_visited() {
        let resuming = SessionState::default().resume();
        let steps =
            [(RouterReplaced, Nothing, "c"), (RouterPushed, Path, "v"), (RouterPushed, Path, "v")];
        assert_eq!(goals(resuming, &steps), [Goal::Leave, Goal::Remembered, Goal::Top]);
        assert_eq!(goals(resuming, &[(RouterPushed, Path, "")]), [Goal::Top]);
    }

    #[test]
    fn no_run_of_steps_leaves_it_waiting_or_restores_what_is_unknown() {
        for_seeds(|rng| {
            let mut state = SessionState::default();
            for _ in 0..30 {
                let facts = std::string::String::from_iter("crvf".chars().filter(|_| rng.bool()));
                let step = Step::from_number(rng.u8(..9).into());
                let to = Destination {
                    restores: rng.bool(),
                    ..to(Change::from_number(rng.u8(..4).into()), &facts)
                };
                let before = if rng.bool() { state.resume() } else { state };
                let next = before.after(step, to);
                state = next.state;
                let is_known =
                    if next.is_resumed { to.is_route_remembered } else { to.is_remembered };
                assert!(next.goal != Goal::Remembered || is_known);
                assert!(!next.is_resumed || (before.resumes && !state.resumes) || next.keeps_entry);
                assert!(!(next.resets || next.is_new_page) || (to.restores && !next.keeps_entry));
                // Once the router has written and rendered, nothing is awaited.
                let settled =
                    state.after(RouterReplaced, super::tests::to(Nothing, "c")).state.rendered();
                assert!(!settled.awaits_render && !settled.awaits_write);
            }
        });
    }
}
