mod common;

use common::{for_seeds, page, pixels, wild};
use fastrand::Rng;
use headroom_core::StickyState::*;
use headroom_core::*;

fn sticky(layout: StickyLayout, top: f64, bottom: f64) -> StickyBox {
    let mut sticky = StickyBox::default();
    sticky.set_offsets(top, bottom);
    sticky.layout(0.0, layout);
    sticky
}

/// The state, and the box's top in the viewport, at each position.
fn trace(sticky: &mut StickyBox, positions: &[i32]) -> Vec<(StickyState, i32)> {
    let step = |&position: &i32| {
        sticky.scroll(position.into());
        (sticky.state(), sticky.top() as i32 - position)
    };
    positions.iter().map(step).collect()
}

#[test]
fn a_short_box_rests_sticks_and_ends() {
    let mut short = sticky(StickyLayout::new(page(), 40.0, 300.0, 660.0), 60.0, 0.0);
    assert_eq!(trace(&mut short, &[200, 241, 950]), [(Resting, 100), (StuckTop, 60), (Ended, 10)]);
    assert_eq!(short.placement(), Placement::Inset(60.0));
}

#[test]
fn a_tall_box_travels_between_its_edges() {
    let layout = StickyLayout::new(Viewport::new(768.0, 3000.0), 1200.0, 0.0, 1800.0);
    let expected = [(Resting, -10), (StuckBottom, -432), (Travelling, -232), (StuckTop, 0)];
    assert_eq!(trace(&mut sticky(layout, 0.0, 0.0), &[10, 1500, 1300, 10]), expected);
}

#[test]
fn a_tall_box_that_grows_keeps_its_top() {
    let mut layout = StickyLayout::new(Viewport::new(768.0, 3000.0), 1200.0, 0.0, 1800.0);
    let mut tall = sticky(layout, 0.0, 0.0);
    tall.scroll(1500.0);
    (layout.height, layout.reach) = (1300.0, 1700.0);
    tall.layout(1500.0, layout);
    assert_eq!(
        trace(&mut tall, &[1500, 1550, 1650]),
        [(Travelling, -432), (Travelling, -482), (StuckBottom, -532)]
    );
}

#[test]
fn sticks_to_the_bottom_edge() {
    let mut layout = StickyLayout::new(page(), 50.0, 2000.0, 1000.0);
    layout.edge = Edge::Bottom;
    let expected = [(Ended, 1000), (StuckBottom, 740), (Resting, 500)];
    assert_eq!(trace(&mut sticky(layout, 0.0, 10.0), &[0, 500, 1500]), expected);
}

#[test]
fn a_boundary_ends_it_early() {
    let mut layout = StickyLayout::new(page(), 100.0, 200.0, 2000.0);
    layout.boundary = Some(1000.0);
    let mut bounded = sticky(layout, 0.0, 0.0);
    assert_eq!(trace(&mut bounded, &[950]), [(Ended, -50)]);
    assert_eq!(
        (bounded.placement(), bounded.is_boundary_above()),
        (Placement::Offset(700.0), false)
    );
    layout.boundary = Some(100.0);
    bounded.layout(950.0, layout);
    assert_eq!((bounded.placement(), bounded.is_boundary_above()), (Placement::Offset(0.0), true));
}

fn any_layout(rng: &mut Rng) -> StickyLayout {
    let reach = pixels(rng, 0..=2000);
    let mut layout =
        StickyLayout::new(page(), pixels(rng, 10..=1500), pixels(rng, 0..=2000), reach);
    layout.edge = if rng.bool() { Edge::Top } else { Edge::Bottom };
    layout.boundary = rng.bool().then(|| pixels(rng, 0..=3000));
    layout
}

/// Checks `property(layout, box, position, top before, scroll distance)` along random reading.
fn along_traces(
    property: impl Fn(StickyLayout, &StickyBox, f64, f64, f64) + std::panic::RefUnwindSafe,
) {
    for_seeds(|rng| {
        let layout = any_layout(rng);
        let (mut sticky, mut position) =
            (sticky(layout, pixels(rng, 0..=100), pixels(rng, 0..=100)), 0.0);
        for _ in 0..60 {
            let (top, from) = (sticky.top(), position);
            position = (position + pixels(rng, -400..=450)).clamp(0.0, 2200.0);
            sticky.scroll(position);
            property(layout, &sticky, position, top, position - from);
        }
    });
}

#[test]
fn never_leaves_its_stretch() {
    along_traces(|layout, sticky, _, _, _| {
        let moved =
            (sticky.top() - layout.start) * if layout.edge == Edge::Top { 1.0 } else { -1.0 };
        assert!((0.0..=layout.reach).contains(&moved));
        if let (Some(line), Edge::Top) = (layout.boundary, layout.edge) {
            assert!(moved == 0.0 || sticky.top() + layout.height <= line);
        }
    });
}

#[test]
fn never_jumps_further_than_the_scroll() {
    along_traces(|_, sticky, _, before, scrolled| {
        assert!((scrolled.min(0.0)..=scrolled.max(0.0)).contains(&(sticky.top() - before)));
    });
}

#[test]
fn the_browser_puts_it_where_the_machine_says() {
    along_traces(|StickyLayout { start, reach, height, edge, .. }, sticky, position, _, _| {
        let by_css = match (sticky.placement(), edge) {
            (Placement::Inset(inset), Edge::Top) => (position + inset).clamp(start, start + reach),
            (Placement::Inset(inset), _) => {
                (position + 800.0 - inset - height).clamp(start - reach, start)
            }
            (Placement::Offset(offset), _) => start + offset,
            _ => unreachable!(),
        };
        assert_eq!(by_css, sticky.top());
    });
}

#[test]
fn bad_numbers_give_finite_results() {
    for_seeds(|rng| {
        let mut layout =
            StickyLayout::new(Viewport::new(wild(rng), wild(rng)), wild(rng), wild(rng), wild(rng));
        layout.boundary = Some(wild(rng));
        let mut sticky = sticky(layout, wild(rng), wild(rng));
        sticky.scroll(wild(rng));
        assert!(sticky.top().is_finite());
        assert!(
            matches!(sticky.placement(), Placement::Inset(at) | Placement::Offset(at) if at.is_finite())
        );
    });
}

#[test]
fn a_threshold_ignores_a_wobble() {
    let mut line = Threshold::new(4.0);
    let seen = [-1.0, 0.0, 1.0, -1.0, f64::NAN, 1.0, -4.0, 0.0].map(|beyond| line.update(beyond));
    assert_eq!(seen, [false, false, true, true, true, true, false, false]);
}

#[test]
fn a_tall_box_does_not_jump_when_the_bar_above_it_leaves() {
    let mut tall = sticky(StickyLayout::new(page(), 1200.0, 0.0, 1800.0), 60.0, 0.0);
    assert_eq!(trace(&mut tall, &[1500, 600, 606]).last(), Some(&(Travelling, 54)));
    tall.set_offsets(0.0, 0.0);
    assert_eq!(
        trace(&mut tall, &[610, 700, 500]),
        [(Travelling, 50), (Travelling, -40), (StuckTop, 0)]
    );
    tall.set_offsets(60.0, 0.0);
    assert_eq!(trace(&mut tall, &[500]), [(StuckTop, 60)]);
}
