use super::flag;
use crate::{Bar, BarLayout, BarMode, BarOptions, Direction, Footing, UpDown, Viewport};

machine!(Staged {
    TryScroll,
    Sample,
    StageDistances,
    StageLimits,
    SetOptions,
    StageBox,
    Layout,
    Arrive,
    SetInset,
    Pin,
    Unpin,
    Pointer,
    Settle,
    State,
    Direction,
    AtTop,
    AtEnd,
    Flowing,
    Slides,
    Shift,
    Cover,
    VisibleHeight,
    Progress,
    Collapse,
    QuietUntil,
});

/// A bar, with room to gather inputs that take more than one call.
#[derive(Default)]
struct Staged {
    bar: Bar,
    options: BarOptions,
    layout: BarLayout,
}

impl Staged {
    fn run(&mut self, op: Op, a: f64, b: f64, c: f64, d: f64) -> f64 {
        let Self { bar, options, layout } = self;
        match op {
            Op::TryScroll => return flag(!scroll_unseen(bar, a, b)),
            Op::Sample => bar.sample(a, b, Viewport::new(c, d)),
            Op::StageDistances => {
                (options.offset, options.tolerance) = (UpDown::new(a, b), UpDown::new(c, d));
            }
            Op::StageLimits => {
                (options.min_speed, options.progress_distance, options.reveal_near_edge) =
                    (a, b, c);
                options.mode = match d as u8 {
                    1 => BarMode::Follow,
                    2 => BarMode::FollowAndSettle,
                    _ => BarMode::Slide,
                };
            }
            Op::SetOptions => {
                (options.reveal_at_end, options.held) = (a > 0.0, b > 0.0);
                (options.frozen, options.disabled) = (c > 0.0, d > 0.0);
                bar.set_options(*options);
            }
            Op::StageBox => {
                (layout.height, layout.start, layout.title_height) = (a, b, c);
                layout.footing = match d as u8 {
                    1 => Footing::Over,
                    2 => Footing::Beside,
                    _ => Footing::InFlow,
                };
            }
            Op::Layout => bar.layout(a, BarLayout { viewport: Viewport::new(b, c), ..*layout }),
            Op::Arrive => bar.arrive(a),
            Op::SetInset => bar.set_inset(a),
            Op::Pin => bar.pin(),
            Op::Unpin => bar.unpin(),
            Op::Pointer => {
                let before = seen(bar);
                bar.pointer(a);
                return flag(seen(bar) != before);
            }
            Op::Settle => bar.settle(),
            Op::State => return f64::from(bar.state() as u8),
            Op::Direction => {
                return bar
                    .direction()
                    .map_or(0.0, |way| if way == Direction::Up { 1.0 } else { 2.0 });
            }
            Op::AtTop => return flag(bar.at_top()),
            Op::AtEnd => return flag(bar.at_end()),
            Op::Flowing => return flag(bar.is_flowing()),
            Op::Slides => return flag(bar.slides()),
            Op::Shift => return bar.shift(),
            Op::Cover => return bar.cover(),
            Op::VisibleHeight => return bar.visible_height(),
            Op::QuietUntil => return bar.quiet_until(),
            Op::Progress => return bar.progress(),
            Op::Collapse => return bar.collapse(),
        }
        0.0
    }
}

/// Takes a scroll only if nothing would show for it. Otherwise the page measures its viewport and
/// sends a sample, so steady scrolling reads nothing but the position.
fn scroll_unseen(bar: &mut Bar, position: f64, time: f64) -> bool {
    let mut next = *bar;
    next.scroll(position, time);
    let unseen = seen(&next) == seen(bar) && position <= bar.viewport().last_position();
    if unseen {
        *bar = next;
    }
    unseen
}

/// Everything that the page shows of a bar.
fn seen(bar: &Bar) -> impl PartialEq + use<> {
    let flags = (bar.at_top(), bar.at_end(), bar.is_flowing());
    (bar.state(), bar.direction(), flags, bar.shift(), bar.cover(), bar.collapse())
}
