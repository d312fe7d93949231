use super::{Arrival::*, Zone::*, *};
use crate::testing::for_seeds;
use std::vec::Vec;

const UNTOLD: Requests = Requests {
    is_deferred: true,
    is_told: false,
    is_loading: false,
    ended: 0.0,
    has_failed: false,
};
const TOLD: Requests = Requests { is_told: true, ..UNTOLD };

fn rows(count: u32) -> Content {
    Content { length: f64::from(count) * 100.0, ..Content::default() }
}

fn showing(arrival: Arrival) -> Content {
    Content { arrival, ..rows(9) }
}

fn loader_of(requests: Requests) -> Loader {
    Loader { requests, ..Loader::default() }
}

/// A loader whose handler was called, and returned, at time 0.
fn waiting(requests: Requests) -> Loader {
    let mut loader = loader_of(requests);
    assert!(loader.update(Near, rows(5), 0.0));
    loader.finish(0.0);
    loader
}

/// Whether each step makes a call, which ends at once. The steps are a minute apart.
fn calls<const N: usize>(steps: [(Zone, Content); N]) -> [bool; N] {
    let (mut loader, mut time) = (Loader::default(), 0.0);
    steps.map(|(zone, content)| {
        time += 60_000.0;
        loader.update(zone, content, time) && (loader.finish(time), true).1
    })
}

/// The first second, within ten minutes, at which a list that stays as it is gets a call.
fn next_call(mut loader: Loader, content: Content, is_trying: bool) -> Option<u32> {
    (0..600).find(|&second| {
        if is_trying {
            loader.nudge();
        }
        loader.update(Near, content, f64::from(second) * 1000.0)
    })
}

#[test]
fn the_reader_is_near_within_the_margin_on_either_side() {
    let zones =
        [(301.0, -1101.0), (300.0, -1100.0), (-798.0, -2.0), (-850.0, 50.0), (-1101.0, 301.0)];
    assert_eq!(
        zones.map(|(ahead, behind)| Zone::at(ahead, behind, 300.0)),
        [Away, Near, Near, Past, Away]
    );
}

#[test]
fn it_calls_on_nearing_and_again_only_after_growth_or_a_return() {
    let steps = [(Away, 1), (Near, 1), (Near, 3), (Near, 3), (Away, 3), (Near, 3), (Near, 3)];
    assert_eq!(
        calls(steps.map(|(zone, count)| (zone, rows(count)))),
        [false, true, true, false, false, true, false]
    );
}

#[test]
fn a_new_element_counts_even_if_the_list_is_no_longer() {
    let steps =
        [false, true, false].map(|more| (Near, Content { has_more_elements: more, ..rows(1) }));
    assert_eq!(calls(steps), [true, true, false]);
}

#[test]
fn a_reader_past_the_end_gets_one_call_until_they_come_back_into_the_list() {
    let steps = [(Past, 10), (Past, 20), (Past, 20), (Near, 20)];
    assert_eq!(calls(steps.map(|(zone, count)| (zone, rows(count)))), [true, false, false, true]);
}

#[test]
fn an_untold_call_waits_for_whatever_may_be_a_placeholder() {
    // What follows the call; the second of the next call for a reader who is still, and for one who tries to scroll.
    let table = [
        (Rows, Some(0), Some(0)),
        (Unsure, Some(10), Some(10)),
        (Nothing, None, Some(11)),
        (Placeholder, None, Some(31)),
    ];
    for (arrival, still, trying) in table {
        let next = [false, true].map(|is_trying| {
            let mut loader = waiting(UNTOLD);
            let mut content = showing(arrival);
            (0..600).find(|&second| {
                if is_trying {
                    loader.nudge();
                }
                let is_call = loader.update(Near, content, f64::from(second) * 1000.0);
                // The page takes what a wait has ended on for part of the list.
                if loader.status != LoadStatus::AwaitingRows {
                    content.arrival = Nothing;
                }
                is_call
            })
        });
        assert_eq!(next, [still, trying], "{arrival:?}");
    }
}

#[test]
fn an_untold_list_that_may_be_loading_its_first_page_is_not_called_at_once() {
    let first = [Nothing, Rows, Unsure, Placeholder]
        .map(|arrival| next_call(loader_of(UNTOLD), showing(arrival), false));
    assert_eq!(first, [Some(0), Some(0), Some(3), Some(10)]);
}

#[test]
fn a_return_does_not_end_an_untold_wait() {
    let mut loader = waiting(UNTOLD);
    let steps = [(Near, Unsure), (Away, Unsure), (Near, Unsure), (Near, Rows)];
    assert_eq!(
        steps.map(|(zone, arrival)| loader.update(zone, showing(arrival), 9.0)),
        [false, false, false, true]
    );
}

#[test]
fn a_placeholder_that_leaves_nothing_behind_was_an_empty_page() {
    let mut loader = waiting(UNTOLD);
    loader.update(Near, showing(Placeholder), 0.0);
    assert!(!loader.update(Near, rows(5), 0.0) && loader.is_stalled());
    assert_eq!([false, true].map(|tries| next_call(loader, rows(5), tries)), [None, Some(1)]);
}

#[test]
fn an_app_that_says_it_is_loading_is_not_called_whatever_it_shows() {
    for mut loader in [loader_of(TOLD), waiting(TOLD)] {
        loader.hear(Requests { is_loading: true, ..TOLD });
        for arrival in [Nothing, Unsure, Placeholder, Rows] {
            assert_eq!(next_call(loader, showing(arrival), true), None);
        }
        assert!(!loader.update(Near, rows(9), 0.0) && !loader.call(0.0));
        assert_eq!(loader.wakes_at(), None);
        loader.hear(Requests { ended: 1.0, ..TOLD });
        assert_eq!(next_call(loader, showing(Placeholder), false), Some(0));
    }
}

#[test]
fn a_request_that_came_and_went_between_two_looks_ends_the_call() {
    let mut loader = waiting(TOLD);
    assert!(!loader.update(Near, rows(9), 0.0));
    loader.hear(Requests { ended: 1.0, ..TOLD });
    assert!(loader.update(Near, rows(9), 0.0));
}

#[test]
fn a_failure_that_the_app_tells_of_lasts_until_the_app_takes_it_back() {
    let mut loader = waiting(TOLD);
    loader.hear(Requests { ended: 1.0, has_failed: true, ..TOLD });
    assert!(!loader.update(Near, rows(9), 0.0));
    assert_eq!(loader.status, LoadStatus::Failed);
    assert_eq!([false, true].map(|tries| next_call(loader, rows(9), tries)), [None, Some(1)]);
    loader.hear(Requests { ended: 1.0, ..TOLD });
    assert_eq!(loader.status, LoadStatus::Idle);
}

#[test]
fn a_request_is_dropped_with_its_rows_unless_a_placeholder_stands_for_them() {
    let statuses = [Nothing, Rows, Unsure, Placeholder].map(|arrival| {
        let mut loader = waiting(UNTOLD);
        loader.replace_rows(arrival);
        loader.status == LoadStatus::AwaitingRows
    });
    assert_eq!(statuses, [false, false, true, true]);
}

/// The seconds at which a reader who never stops trying gets a call, each of which ends in `end`.
fn tries(
    loader: &mut Loader,
    seconds: core::ops::Range<u32>,
    end: fn(&mut Loader, f64),
) -> Vec<u32> {
    seconds
        .filter(|&second| {
            let time = f64::from(second) * 1000.0;
            loader.nudge();
            loader.update(Near, rows(0), time) && (end(loader, time), true).1
        })
        .collect()
}

#[test]
fn the_pause_after_a_failure_doubles_until_the_network_returns() {
    let mut loader = Loader::default();
    assert_eq!(tries(&mut loader, 0..100, Loader::fail), [0, 1, 3, 7, 15, 31, 61, 91]);
    loader.reconnect();
    assert_eq!(tries(&mut loader, 100..104, Loader::fail), [100, 102]);
}

#[test]
fn calls_that_add_nothing_have_the_pauses_of_failures() {
    assert_eq!(tries(&mut Loader::default(), 0..100, Loader::finish), [0, 1, 3, 7, 15, 31, 61, 91]);
}

#[test]
fn nothing_but_the_reader_or_the_app_follows_a_failure_with_a_call() {
    let mut loader = Loader::default();
    loader.update(Near, rows(0), 0.0);
    loader.fail(0.0);
    assert!(!loader.update(Near, showing(Unsure), 1e6) && loader.wakes_at().is_none());
    assert!(loader.clone().call(100.0) && loader.update(Near, showing(Rows), 1e6));
}

#[test]
fn there_is_one_call_at_a_time_and_a_failing_server_gets_at_most_one_a_second() {
    for_seeds(|rng| {
        let (mut loader, mut time, mut failed_at) = (Loader::default(), 0.0, None);
        let mut is_calling = false;
        for _ in 0..200 {
            time += rng.f64() * 400.0;
            match rng.u8(..7) {
                0 => loader.nudge(),
                1 => loader.reconnect(),
                2 if is_calling => {
                    (_, is_calling, failed_at) = (loader.fail(time), false, Some(time))
                }
                3 if is_calling => {
                    (_, is_calling, failed_at) = (loader.finish(time), false, None);
                }
                _ => {
                    let zone = [Away, Near, Past][rng.usize(..3)];
                    if loader.update(zone, rows(rng.u32(..4)), time) {
                        assert!(!is_calling && zone != Away);
                        assert!(failed_at.is_none_or(|then| time - then > FIRST_PAUSE - 0.001));
                        is_calling = true;
                    }
                }
            }
        }
    });
}

#[test]
fn no_call_interrupts_a_request_and_a_reader_who_keeps_trying_gets_every_page() {
    const PAGES: u32 = 8;
    for_seeds(|rng| {
        let is_told = rng.bool();
        let mut requests = Requests { is_told, ..UNTOLD };
        let placeholder = [Nothing, Unsure, Placeholder][rng.usize(..3)];
        let longest = if is_told { 3.0 * LONG_WAIT } else { 0.9 * WAIT };
        let mut loader = loader_of(requests);
        let (mut content, mut time, mut answers_at, mut pages) = (rows(0), 0.0, None, 0);
        while pages < PAGES {
            time += rng.f64() * 1000.0;
            assert!(time < f64::from(PAGES) * 300_000.0, "the feed is stuck");
            if answers_at.take_if(|at| time >= *at).is_some() {
                pages += 1;
                (requests.is_loading, requests.ended) =
                    (false, f64::from(is_told) * f64::from(pages));
                content.arrival = if rng.u8(..4) == 0 { Nothing } else { Rows };
                content.length += f64::from(content.arrival == Rows) * 100.0;
            }
            loader.hear(requests);
            loader.nudge();
            if loader.update([Away, Near, Past][rng.usize(..3)], content, time) {
                assert_eq!(answers_at, None);
                loader.finish(time);
                answers_at = Some(time + rng.f64() * longest);
                (requests.is_loading, content.arrival) = (is_told, placeholder);
            }
        }
    });
}
