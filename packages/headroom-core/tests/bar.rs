mod common;

use common::page;
use headroom_core::BarState::{Pinned, Resting, Unpinned};
use headroom_core::*;

fn bar_with(options: impl FnOnce(&mut BarOptions), layout: impl FnOnce(&mut BarLayout)) -> Bar {
    let (mut bar, mut chosen, mut placed) =
        (Bar::default(), BarOptions::default(), BarLayout::new(page(), 60.0));
    options(&mut chosen);
    layout(&mut placed);
    bar.set_options(chosen);
    bar.layout(0.0, placed);
    bar
}

fn bar() -> Bar {
    bar_with(|_| (), |_| ())
}

/// Scrolls to each position, a frame apart, and reads the bar after each.
fn trace<T>(bar: &mut Bar, positions: &[i32], read: fn(&Bar) -> T) -> Vec<T> {
    let frames = positions.iter().zip(1..);
    frames
        .map(|(&position, frame)| {
            bar.scroll(position.into(), f64::from(frame) * 16.0);
            read(bar)
        })
        .collect()
}

fn visible(bar: &mut Bar, positions: &[i32]) -> Vec<i32> {
    trace(bar, positions, |bar| bar.visible_height() as i32)
}

#[test]
fn default_options() {
    let table: &[(&str, &[i32], &[i32])] = &[
        ("basic", &[250, 500, 450, 400, 450, 500, 0], &[0, 0, 60, 60, 0, 0, 60]),
        ("slow reader", &[500, 498, 496, 495, 494], &[0, 0, 0, 0, 60]),
        ("jitter", &[500, 498, 500, 497], &[0, 0, 0, 0]),
        ("rubber band", &[2100, 2200, 2240, 2220, 2200], &[0, 0, 0, 0, 0]),
        ("pull at the top", &[-40, 0], &[60, 60]),
        ("first exit", &[30, 60, 61, 80], &[30, 0, 0, 0]),
        ("no hole near the top", &[500, 20, 50, 70], &[0, 60, 60, 0]),
    ];
    for (name, positions, expected) in table {
        assert_eq!(&visible(&mut bar(), positions), expected, "{name}");
    }
}

#[test]
fn states_and_flags() {
    let read = |bar: &Bar| (bar.state(), bar.direction(), bar.at_top(), bar.at_end());
    let (up, down) = (Some(Direction::Up), Some(Direction::Down));
    assert_eq!(
        trace(&mut bar(), &[0, 2200, 2198, 2000, 0], read),
        [
            (Resting, None, true, false),
            (Unpinned, down, false, true),
            (Unpinned, down, false, false),
            (Pinned, up, false, false),
            (Resting, up, true, false),
        ]
    );
}

#[test]
fn only_changes_in_view_slide() {
    assert_eq!(trace(&mut bar(), &[400, 300, 400, 0], Bar::slides), [false, true, true, false]);
}

#[test]
fn rests_below_a_banner() {
    let mut bar = bar_with(|_| (), |layout| layout.start = 100.0);
    let states = trace(&mut bar, &[50, 130, 400, 300, 50], Bar::state);
    assert_eq!(states, [Resting, Resting, Unpinned, Pinned, Resting]);
}

#[test]
fn offset_and_tolerance_differ_by_direction() {
    let mut bar = bar_with(|options| options.offset = UpDown::new(100.0, 300.0), |_| ());
    assert_eq!(
        trace(&mut bar, &[300, 301, 150, 100], Bar::state),
        [Resting, Unpinned, Pinned, Resting]
    );
    let mut bar = bar_with(|options| options.tolerance = UpDown::new(40.0, 0.0), |_| ());
    assert_eq!(visible(&mut bar, &[500, 460, 459, 460]), [0, 0, 60, 0]);
}

#[test]
fn slow_scrolling_changes_nothing_under_a_minimum_speed() {
    let mut bar = bar_with(|options| options.min_speed = 500.0, |_| ());
    assert_eq!(visible(&mut bar, &[500, 495, 490, 485, 470]), [0, 0, 0, 0, 60]);
}

#[test]
fn progress_credits_a_reversing_step_to_its_own_direction() {
    assert_eq!(
        trace(&mut bar(), &[75, 50, 75, 900, 0], Bar::progress),
        [0.25, 0.5, 0.25, 0.0, 1.0]
    );
    let mut offset = bar_with(|options| options.offset = 100.into(), |_| ());
    assert_eq!(trace(&mut offset, &[90, 150], Bar::progress), [1.0, 0.5]);
}

#[test]
fn follows_and_settles() {
    let mut bar = bar_with(|options| options.mode = BarMode::FollowAndSettle, |_| ());
    assert_eq!(visible(&mut bar, &[500, 480, 460, 470, 480]), [0, 20, 40, 30, 20]);
    bar.settle();
    assert_eq!(visible(&mut bar, &[480, 440]), [0, 40]);
    bar.settle();
    assert_eq!((bar.visible_height(), bar.slides()), (60.0, true));
}

#[test]
fn a_large_title_collapses_before_the_bar_leaves() {
    let mut bar = bar_with(|_| (), |layout| layout.title_height = 80.0);
    let read = |bar: &Bar| (bar.collapse(), bar.visible_height());
    let expected = [(0.5, 60.0), (1.0, 60.0), (1.0, 0.0), (1.0, 60.0), (0.25, 60.0)];
    assert_eq!(trace(&mut bar, &[40, 80, 500, 400, 20], read), expected);
}

#[test]
fn travel_counts_afresh_after_a_hold() {
    let mut bar = bar_with(|options| options.held = true, |_| ());
    assert_eq!(visible(&mut bar, &[500, 700]), [60, 60]);
    bar.set_options(BarOptions::default());
    assert_eq!(visible(&mut bar, &[703, 720]), [60, 0]);
}

#[test]
fn a_frozen_bar_stays_but_for_the_top() {
    let (mut bar, mut frozen) = (bar(), BarOptions::default());
    frozen.frozen = true;
    bar.scroll(500.0, 0.0);
    bar.set_options(frozen);
    assert_eq!(visible(&mut bar, &[300, 0, 500]), [0, 60, 60]);
}

#[test]
fn the_pointer_holds_the_bar_while_it_is_on_it() {
    let mut bar = bar_with(|options| options.reveal_near_edge = 10.0, |_| ());
    let mut at = |pointer, position| {
        bar.pointer(pointer);
        visible(&mut bar, &[position])[0]
    };
    assert_eq!([at(40.0, 500), at(8.0, 600), at(40.0, 700), at(90.0, 800)], [0, 60, 60, 0]);
}

#[test]
fn reveals_at_a_fractional_end() {
    let mut bar = bar_with(|options| options.reveal_at_end = true, |_| ());
    bar.scroll(2199.5, 0.0);
    assert_eq!((bar.state(), bar.at_end()), (Pinned, true));
}

#[test]
fn a_restored_position_shows_the_bar_without_a_slide() {
    let mut bar = bar();
    bar.arrive(1200.0);
    assert_eq!((bar.state(), bar.at_top(), bar.slides()), (Pinned, false, false));
}

#[test]
fn a_sample_tells_anchoring_from_scrolling() {
    let mut bar = bar();
    bar.arrive(1300.0);
    bar.sample(1600.0, 0.0, Viewport::new(800.0, 3300.0));
    assert_eq!(bar.state(), Pinned);
    bar.sample(1700.0, 16.0, Viewport::new(800.0, 3300.0));
    assert_eq!(bar.state(), Unpinned);
}

#[test]
fn making_up_for_added_content_is_not_intent() {
    let grown = Viewport::new(800.0, 4500.0);
    // Whether the growth was measured before the move, the move, and the state that follows.
    let table = [
        (false, 1500.0, Pinned),
        (true, 1500.0, Pinned),
        (false, 900.0, Unpinned),
        (true, 900.0, Unpinned),
    ];
    for (measured, to, expected) in table {
        let mut bar = bar();
        if measured {
            bar.layout(0.0, BarLayout::new(grown, 60.0));
        }
        bar.sample(to, 0.0, grown);
        assert_eq!(bar.state(), expected, "{measured} {to}");
        // It is excused only once.
        bar.sample(to + 1500.0, 16.0, grown);
        assert_eq!(bar.state(), Unpinned);
    }
}

#[test]
fn a_bar_beside_its_scroller_stays_if_leaving_would_end_the_scrolling() {
    let beside = |extent| {
        bar_with(
            |_| (),
            |layout| {
                (layout.footing, layout.viewport) = (Footing::Beside, Viewport::new(800.0, extent))
            },
        )
    };
    assert_eq!(visible(&mut beside(850.0), &[50]), [60]);
    assert_eq!(visible(&mut beside(900.0), &[50]), [0]);
}

#[test]
fn a_bar_taller_than_the_view_moves_with_the_scroll() {
    for (held, shifts) in [(true, [100, 150, 150, 100, 0]), (false, [100, 300, 540, 490, 0])] {
        let mut bar = bar_with(|options| options.held = held, |_| ());
        let short = Viewport::new(390.0, 3000.0);
        bar.scroll(1000.0, 0.0);
        bar.pin();
        bar.layout(1000.0, BarLayout::new(short, 540.0));
        assert_eq!(
            trace(&mut bar, &[1100, 1300, 1600, 1550, 900], |bar| bar.shift() as i32),
            shifts
        );
        bar.scroll(940.0, 0.0);
        bar.layout(940.0, BarLayout::new(short, 60.0));
        assert_eq!((bar.state(), bar.shift()), (Pinned, 0.0), "its menu has closed");
    }
}
