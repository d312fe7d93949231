mod common;

use common::{for_seeds, page, pixels, wild};
use fastrand::Rng;
use headroom_core::*;

/// A default bar after some reading, and where that left it.
fn used_bar(rng: &mut Rng) -> (Bar, f64) {
    let (mut bar, mut position) = (Bar::default(), 0.0);
    bar.layout(0.0, BarLayout::new(page(), 60.0));
    for _ in 0..rng.u8(..12) {
        let reach = [4, 40, 900][rng.usize(..3)];
        position = (position + pixels(rng, -reach..=reach)).clamp(0.0, 2200.0);
        bar.scroll(position, 0.0);
    }
    (bar, position)
}

fn any_input(bar: &mut Bar, rng: &mut Rng) {
    match rng.u8(..11) {
        0 => {
            let mut options = BarOptions::default();
            options.offset = UpDown::new(wild(rng), wild(rng));
            options.tolerance = UpDown::new(wild(rng), wild(rng));
            (options.min_speed, options.progress_distance) = (wild(rng), wild(rng));
            (options.held, options.frozen, options.disabled) = (rng.bool(), rng.bool(), rng.bool());
            options.mode =
                [BarMode::Slide, BarMode::Follow, BarMode::FollowAndSettle][rng.usize(..3)];
            bar.set_options(options);
        }
        1 => {
            let mut layout = BarLayout::new(Viewport::new(wild(rng), wild(rng)), wild(rng));
            (layout.start, layout.title_height) = (wild(rng), wild(rng));
            layout.footing = [Footing::InFlow, Footing::Over, Footing::Beside][rng.usize(..3)];
            bar.layout(wild(rng), layout);
        }
        2 => bar.pin(),
        3 => bar.unpin(),
        4 => bar.settle(),
        5 => bar.pointer(wild(rng)),
        6 => bar.arrive(wild(rng)),
        7 => bar.set_inset(wild(rng)),
        8 => bar.sample(wild(rng), wild(rng), Viewport::new(wild(rng), wild(rng))),
        _ => bar.scroll(wild(rng), wild(rng)),
    }
}

#[test]
fn always_visible_at_the_top() {
    for_seeds(|rng| {
        let (mut bar, _) = used_bar(rng);
        for _ in 0..40 {
            any_input(&mut bar, rng);
            let mut returned = bar;
            returned.scroll(0.0, 0.0);
            assert_eq!(
                (returned.state(), returned.shift(), returned.at_top()),
                (BarState::Resting, 0.0, true)
            );
        }
    });
}

#[test]
fn frame_cuts_do_not_matter() {
    for_seeds(|rng| {
        let (mut whole, from) = used_bar(rng);
        let mut cut = whole;
        let reach = [8, 80, 2200][rng.usize(..3)];
        let to = from + pixels(rng, -reach..=reach);
        let mut fractions: Vec<f64> = (0..rng.u8(1..60)).map(|_| rng.f64()).collect();
        fractions.sort_by(f64::total_cmp);
        for fraction in fractions {
            cut.scroll(from + (to - from) * fraction, 0.0);
        }
        cut.scroll(to, 0.0);
        whole.scroll(to, 0.0);
        let read = |bar: Bar| {
            (bar.state(), bar.visible_height(), bar.direction(), bar.at_top(), bar.at_end())
        };
        assert_eq!(read(cut), read(whole));
    });
}

#[test]
fn overscroll_is_never_intent() {
    for_seeds(|rng| {
        let (mut bar, _) = used_bar(rng);
        let (edge, outwards) = if rng.bool() { (0.0, -1.0) } else { (2200.0, 1.0) };
        bar.scroll(edge, 0.0);
        let before = (bar.state(), bar.direction(), bar.progress());
        for _ in 0..20 {
            bar.scroll(edge + outwards * pixels(rng, 0..=200), 0.0);
            assert_eq!((bar.state(), bar.direction(), bar.progress()), before);
        }
    });
}

#[test]
fn layout_changes_are_never_intent() {
    for_seeds(|rng| {
        let (mut bar, _) = used_bar(rng);
        bar.scroll(1000.0, 0.0);
        let before = (bar.state(), bar.direction());
        for _ in 0..20 {
            let viewport = Viewport::new(pixels(rng, 300..=1200), pixels(rng, 2000..=9000));
            bar.layout(pixels(rng, 200..=9000), BarLayout::new(viewport, pixels(rng, 20..=120)));
            assert_eq!((bar.state(), bar.direction()), before);
        }
    });
}

#[test]
fn every_row_of_a_held_bar_can_be_scrolled_into_view() {
    for_seeds(|rng| {
        let (mut bar, position) = used_bar(rng);
        let (view, height) = (pixels(rng, 200..=800), pixels(rng, 20..=1200));
        let mut options = BarOptions::default();
        options.held = true;
        bar.set_options(options);
        bar.layout(position, BarLayout::new(Viewport::new(view, 9000.0), height));
        bar.scroll(position + 1200.0, 0.0);
        assert!((height - bar.shift() - view.min(height)).abs() <= 1.0, "{bar:?}");
        bar.scroll(position, 0.0);
        assert_eq!(bar.shift(), 0.0);
    });
}

#[test]
fn bad_numbers_neither_panic_nor_poison() {
    for_seeds(|rng| {
        let mut bar = Bar::default();
        for _ in 0..60 {
            any_input(&mut bar, rng);
            for value in
                [bar.shift(), bar.cover(), bar.visible_height(), bar.progress(), bar.collapse()]
            {
                assert!(value.is_finite() && value >= 0.0, "{bar:?}");
            }
        }
        bar.set_options(BarOptions::default());
        bar.set_inset(0.0);
        bar.layout(0.0, BarLayout::new(page(), 60.0));
        for (position, visible) in [(500.0, 0.0), (497.0, 0.0), (450.0, 60.0), (500.0, 0.0)] {
            bar.scroll(position, 0.0);
            assert_eq!(bar.visible_height(), visible);
        }
    });
}

#[test]
fn nothing_changes_short_of_the_quiet_point() {
    for_seeds(|rng| {
        let (mut bar, _) = used_bar(rng);
        let mut options = BarOptions::default();
        options.offset = UpDown::new(pixels(rng, 0..=300), pixels(rng, 0..=300));
        options.tolerance = UpDown::new(pixels(rng, 0..=50), pixels(rng, 0..=50));
        options.mode = if rng.bool() { BarMode::Slide } else { BarMode::Follow };
        (options.reveal_at_end, options.frozen) = (rng.bool(), rng.u8(..5) == 0);
        bar.set_options(options);
        let read = |bar: Bar| {
            (
                bar.state(),
                bar.shift(),
                bar.visible_height(),
                bar.direction(),
                bar.at_top(),
                bar.at_end(),
            )
        };
        for _ in 0..30 {
            let position = pixels(rng, 0..=2200);
            bar.scroll(position, 0.0);
            let mut further = bar;
            further.scroll(position + (bar.quiet_until() - position) * rng.f64() * 0.999, 0.0);
            assert_eq!(read(further), read(bar));
        }
    });
}
