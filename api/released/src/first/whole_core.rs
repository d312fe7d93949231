//! Uses every type, field and method of `headroom-core`.

use core::ops::Range;
use headroom_core::*;

fn bar() {
    let viewport = Viewport::new(800.0, 3000.0);
    let _: [f64; 4] =
        [viewport.height(), viewport.extent(), viewport.last_position(), viewport.centred_on(0.5)];
    let mut options = BarOptions::default();
    (options.offset, options.tolerance) = (UpDown::from(1), UpDown::from(1.0));
    (options.min_speed, options.progress_distance) = (1.0, 1.0);
    options.reveal_near_edge = const { UpDown::new(1.0, 2.0) }.get(Direction::Up);
    options.mode = [BarMode::Slide, BarMode::Follow, BarMode::FollowAndSettle][0];
    (options.reveal_at_end, options.held) = (true, true);
    (options.frozen, options.disabled) = (true, true);
    let mut layout = BarLayout::new(viewport, 60.0);
    (layout.viewport, layout.height, layout.start, layout.title_height) = (viewport, 1.0, 1.0, 1.0);
    layout.footing = [Footing::InFlow, Footing::Over, Footing::Beside][0];

    let mut bar = Bar::default();
    bar.set_options(options);
    bar.layout(0.0, layout);
    bar.scroll(1.0, 0.0);
    bar.sample(1.0, 0.0, viewport);
    bar.arrive(1.0);
    bar.set_inset(1.0);
    bar.pointer(1.0);
    let _: [(); 3] = [bar.pin(), bar.unpin(), bar.settle()];
    let _ = [BarState::Resting, BarState::Pinned, BarState::Unpinned].contains(&bar.state());
    match bar.direction() {
        Some(Direction::Up | Direction::Down) | None => {}
    }
    let _: [bool; 4] = [bar.at_top(), bar.at_end(), bar.is_flowing(), bar.slides()];
    let _: [f64; 3] = [bar.progress(), bar.collapse(), bar.shift()];
    let _: [f64; 3] = [bar.cover(), bar.quiet_until(), bar.visible_height()];
}

fn sticky(viewport: Viewport) {
    let mut layout = StickyLayout::new(viewport, 40.0, 300.0, 600.0);
    (layout.viewport, layout.height, layout.start, layout.reach) = (viewport, 1.0, 1.0, 1.0);
    (layout.boundary, layout.edge) = (Some(1.0), [Edge::Top, Edge::Bottom][0]);
    let mut sticky = StickyBox::default();
    sticky.layout(0.0, layout);
    sticky.set_offsets(1.0, 1.0);
    sticky.scroll(1.0);
    use StickyState::*;
    let _ = [Resting, StuckTop, StuckBottom, Travelling, Ended].contains(&sticky.state());
    let _ = [Placement::Inset(1.0), Placement::Offset(1.0)].contains(&sticky.placement());
    let _: (f64, bool, bool) = (sticky.top(), sticky.is_boundary_above(), Ended.is_stuck());
}

fn reading(viewport: Viewport) {
    let sections = Sections::new(viewport, &[0.0], &[1.0]);
    let _: [Option<usize>; 2] = [sections.active(0.0, 0.0), sections.at(0.0)];
    let _: [f64; 2] = [sections.landing(0.0, 0.0), sections.page(0.0, 0.0, Direction::Down)];
    let _: Range<usize> = sections.visible(0.0, 0.0, 0.0);
    let mut choice = Choice::new(0);
    choice.land(0.0);
    let _: Option<usize> = choice.scroll(0.0);
    let range = ReadingRange::new(viewport, 0.0, 1.0);
    let _: [f64; 3] = [range.start(), range.end(), range.progress(0.0)];
    let mut threshold = Threshold::new(4.0);
    threshold.set_hysteresis(2.0);
    let _: bool = threshold.update(1.0);
}

fn motion() {
    let mut drift = Drift::new(0.0);
    drift.layout(1.0);
    drift.scroll(2.0);
    let _: (bool, Option<usize>) = (drift.exceeds(1.0), nearest_stop(&[0.0], 1.0));
    let _ = [Easing::LINEAR, Easing::EASE_IN, Easing::EASE_OUT, Easing::EASE_IN_OUT];
    let easing = const { Easing::cubic_bezier(0.0, 0.0, 1.0, 1.0) };
    let _: (f64, [f64; 4], bool) = (easing.at(0.5), easing.control_points(), easing.is_valid());
    let _ = Easing::default();
}
