use super::flag;
use crate::{Edge, Placement, StickyBox, StickyLayout, Viewport};

machine!(Staged {
    Scroll,
    StageBox,
    Layout,
    SetOffsets,
    State,
    IsOffset,
    Distance,
    Top,
    BoundaryAbove
});

#[derive(Default)]
struct Staged {
    sticky: StickyBox,
    layout: StickyLayout,
}

impl Staged {
    fn run(&mut self, op: Op, a: f64, b: f64, c: f64, d: f64) -> f64 {
        let Self { sticky, layout } = self;
        match op {
            Op::Scroll => {
                let before = (sticky.state(), sticky.placement());
                sticky.scroll(a);
                return flag((sticky.state(), sticky.placement()) != before);
            }
            Op::StageBox => {
                (layout.height, layout.start, layout.reach, layout.boundary) = (a, b, c, Some(d))
            }
            Op::Layout => {
                layout.edge = if d > 0.0 { Edge::Bottom } else { Edge::Top };
                sticky.layout(a, StickyLayout { viewport: Viewport::new(b, c), ..*layout });
            }
            Op::SetOffsets => sticky.set_offsets(a, b),
            Op::State => return f64::from(sticky.state() as u8),
            Op::IsOffset => return flag(matches!(sticky.placement(), Placement::Offset(_))),
            Op::Distance => {
                let (Placement::Inset(distance) | Placement::Offset(distance)) = sticky.placement();
                return distance;
            }
            Op::Top => return sticky.top(),
            Op::BoundaryAbove => return flag(sticky.is_boundary_above()),
        }
        0.0
    }
}
