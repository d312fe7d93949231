mod common;

use common::{for_seeds, page, pixels, wild};
use fastrand::Rng;
use headroom_core::*;

/// Sections that each run to the next.
fn with<T>(viewport: Viewport, starts: &[f64], read: impl FnOnce(Sections) -> T) -> T {
    let ends: Vec<f64> = starts.iter().skip(1).copied().chain([viewport.extent()]).collect();
    read(Sections::new(viewport, starts, &ends))
}

fn creep(viewport: Viewport, starts: &[f64], line: f64, step: f64) -> Vec<Option<usize>> {
    let positions =
        (0..=(viewport.last_position() / step) as u32).map(|count| f64::from(count) * step);
    let mut seen: Vec<_> =
        with(viewport, starts, |all| positions.map(|at| all.active(at, line)).collect());
    seen.dedup();
    seen
}

#[test]
fn the_active_section() {
    let table: &[(&[f64], f64, f64, Option<usize>)] = &[
        (&[400.0, 1200.0, 2000.0], 0.0, 0.0, None),
        (&[400.0, 1200.0, 2000.0], 1300.0, 0.0, Some(1)),
        (&[400.0, 1200.0, 2000.0], 1140.0, 60.0, Some(1)),
        (&[400.0, 1200.0, 2000.0], 1138.0, 60.0, Some(0)),
        (&[0.0, 200.0, 400.0], 250.0, 0.0, Some(1)),
        (&[0.0, 1000.4], 1000.0, 0.0, Some(1)),
        (&[0.0, 2000.0, 2500.0], 2000.0, 0.0, Some(1)),
        (&[0.0, 2900.0], 2199.5, 0.0, Some(1)),
        (&[], 100.0, 0.0, None),
    ];
    for &(starts, position, line, expected) in table {
        assert_eq!(
            with(page(), starts, |all| all.active(position, line)),
            expected,
            "{starts:?} at {position}"
        );
    }
}

#[test]
fn short_last_sections_each_get_a_turn() {
    assert_eq!(
        creep(page(), &[0.0, 1000.0, 2500.0, 2700.0, 2900.0], 0.0, 20.0),
        [0, 1, 2, 3, 4].map(Some)
    );
}

#[test]
fn a_page_too_short_to_scroll_does_not_pick_the_last() {
    let short = Viewport::new(800.0, 800.0);
    assert_eq!(with(short, &[100.0, 300.0], |all| all.active(0.0, 0.0)), None);
    assert_eq!(with(short, &[0.0, 30.0, 300.0], |all| all.active(0.0, 60.0)), Some(0));
}

#[test]
fn a_threshold_leaves_out_slivers_but_not_tall_sections() {
    with(page(), &[0.0, 400.0, 1000.0], |all| {
        assert_eq!([0.0, 0.5].map(|threshold| all.visible(300.0, 0.0, threshold)), [0..3, 1..2]);
        assert_eq!(all.visible(1500.0, 0.0, 1.0), 2..3);
        assert_eq!(all.visible(340.0, 60.0, 0.0), 1..3);
    });
}

#[test]
fn finds_the_section_at_a_point_between_gaps() {
    let all = Sections::new(page(), &[100.0, 500.0], &[200.0, 600.0]);
    assert_eq!(
        [99.0, 100.0, 200.0, 599.0].map(|point| all.at(point)),
        [None, Some(0), None, Some(1)]
    );
}

#[test]
fn paging_steps_through_a_tall_section() {
    with(Viewport::new(800.0, 3600.0), &[0.0, 800.0, 2800.0], |all| {
        let walk = |from, way| {
            std::iter::successors(Some(from), move |&at| Some(all.page(at, 0.0, way)))
                .skip(1)
                .take(5)
        };
        assert!(walk(0.0, Direction::Down).eq([800.0, 1600.0, 2000.0, 2800.0, 2800.0]));
        assert!(walk(2800.0, Direction::Up).eq([2000.0, 1200.0, 800.0, 0.0, 0.0]));
    });
}

#[test]
fn a_choice_stands_until_the_reader_scrolls() {
    let mut choice = Choice::new(3);
    assert_eq!(choice.scroll(500.0), Some(3));
    choice.land(1000.0);
    assert_eq!(
        [1000.4, 1002.0, 1000.0].map(|position| choice.scroll(position)),
        [Some(3), None, None]
    );
}

#[test]
fn reading_progress() {
    let whole = ReadingRange::new(page(), 0.0, 3000.0);
    assert_eq!([-9.0, 0.0, 1100.0, 2199.5].map(|at| whole.progress(at)), [0.0, 0.0, 0.5, 1.0]);
    let short = ReadingRange::new(page(), 1000.0, 200.0);
    assert_eq!([300.0, 400.0].map(|at| short.progress(at)), [0.0, 1.0]);
    assert_eq!([0.0, 0.5, 1.0].map(|fraction| page().centred_on(fraction)), [0.0, 1100.0, 2200.0]);
}

#[test]
fn easing_follows_its_curve() {
    assert!((Easing::LINEAR.at(0.3) - 0.3).abs() < 1e-5);
    assert!((Easing::EASE_IN.at(0.5) - 0.3154).abs() < 1e-3);
    assert_eq!(Easing::cubic_bezier(f64::NAN, 0.0, 2.0, 0.0).at(0.25), Easing::default().at(0.25));
}

fn any_page(rng: &mut Rng) -> (Viewport, Vec<f64>, f64) {
    let mut top = pixels(rng, 0..=300);
    let mut starts = Vec::new();
    for _ in 0..rng.u8(1..12) {
        starts.push(top);
        top += if rng.bool() { pixels(rng, 20..=60) } else { pixels(rng, 60..=700) };
    }
    (Viewport::new(800.0, top.max(800.0 + pixels(rng, 50..=300))), starts, pixels(rng, 0..=300))
}

#[test]
fn the_active_index_never_falls_and_every_section_gets_a_turn() {
    for_seeds(|rng| {
        let (viewport, starts, line) = any_page(rng);
        let seen = creep(viewport, &starts, line, 0.5);
        assert!(seen.is_sorted(), "{seen:?}");
        assert!(seen.iter().flatten().copied().eq(0..starts.len()), "{seen:?} for {starts:?}");
    });
}

#[test]
fn bad_numbers_never_panic_or_leave_the_list() {
    for_seeds(|rng| {
        let (starts, ends): (Vec<_>, Vec<_>) =
            (0..rng.u8(..6)).map(|_| (wild(rng), wild(rng))).unzip();
        let all = Sections::new(
            Viewport::new(wild(rng), wild(rng)),
            &starts,
            &ends[..rng.usize(..=ends.len())],
        );
        assert!(
            all.active(wild(rng), wild(rng))
                .or(all.at(wild(rng)))
                .is_none_or(|index| index < starts.len())
        );
        assert!(all.visible(wild(rng), wild(rng), wild(rng)).end <= starts.len());
        assert!(all.page(wild(rng), wild(rng), Direction::Down).is_finite());
    });
}
