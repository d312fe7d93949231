use super::{Zone::*, *};
use crate::testing::for_seeds;
use std::vec::Vec;

fn rows(count: u32) -> Content {
    let rows = f64::from(count);
    Content { length: rows * 100.0, elements: rows, rows, has_new_end: false }
}

/// Whether each step makes a call, which ends at once.
fn calls<const N: usize>(steps: [(Zone, Content); N]) -> [bool; N] {
    let mut loader = Loader::default();
    steps.map(|(zone, content)| (loader.update(zone, content, 0.0), loader.finish(false, 0.0)).0)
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
fn it_calls_on_nearing_and_again_only_after_a_change_or_a_return() {
    let steps = [(Away, 1), (Near, 1), (Near, 3), (Near, 3), (Away, 3), (Near, 3), (Near, 2)];
    assert_eq!(
        calls(steps.map(|(zone, count)| (zone, rows(count)))),
        [false, true, true, false, false, true, true]
    );
}

#[test]
fn a_new_element_counts_even_if_the_list_is_no_longer() {
    let steps = [1.0, 2.0, 2.0].map(|elements| (Near, Content { elements, ..rows(1) }));
    assert_eq!(calls(steps), [true, true, false]);
}

#[test]
fn a_reader_past_the_end_gets_one_call_until_they_come_back_into_the_list() {
    let steps = [(Past, 10), (Past, 20), (Past, 20), (Near, 20)];
    assert_eq!(calls(steps.map(|(zone, count)| (zone, rows(count)))), [true, false, false, true]);
}

#[test]
fn a_handler_with_no_future_is_answered_by_a_row_and_not_by_a_spinner_or_a_return() {
    let mut loader = Loader::default();
    assert!(loader.update(Near, rows(5), 0.0));
    loader.finish(true, 0.0);
    let with_spinner = Content { rows: 5.0, ..rows(6) };
    let steps = [(Near, with_spinner), (Away, with_spinner), (Near, with_spinner), (Near, rows(9))];
    assert_eq!(
        steps.map(|(zone, content)| loader.update(zone, content, 9.0)),
        [false, false, false, true]
    );

    loader.finish(true, 0.0);
    assert_eq!(loader.wakes_at(), Some(PATIENCE));
    assert!(!loader.update(Near, rows(9), PATIENCE));
    assert_eq!((loader.status, loader.may_have_more(rows(9))), (LoadStatus::Idle, false));
}

/// The seconds at which a reader who never stops trying gets a call, from a server that always fails.
fn tries(loader: &mut Loader, seconds: core::ops::Range<u32>) -> Vec<u32> {
    seconds
        .filter(|&second| {
            let time = f64::from(second) * 1000.0;
            loader.nudge();
            loader.update(Near, rows(0), time) && (loader.fail(time), true).1
        })
        .collect()
}

#[test]
fn the_pause_after_a_failure_doubles_until_the_network_returns() {
    let mut loader = Loader::default();
    assert_eq!(tries(&mut loader, 0..100), [0, 1, 3, 7, 15, 31, 61, 91]);
    loader.reconnect();
    assert_eq!(tries(&mut loader, 100..104), [100, 102]);
}

#[test]
fn nothing_but_the_reader_or_the_app_follows_a_failure_with_a_call() {
    let mut loader = Loader::default();
    loader.update(Near, rows(0), 0.0);
    loader.fail(0.0);
    assert!(!loader.update(Near, rows(1), 1e6) && loader.wakes_at().is_none());
    assert!(loader.clone().call(rows(1)) && loader.update(Near, rows(4), 1e6));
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
                    (_, is_calling, failed_at) = (loader.finish(rng.bool(), time), false, None)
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
