//! The calls that the page script makes.

use crate::flat::machine;
use crate::{Edge, Placement, StickyBox, StickyLayout, StickyState, crosses};

crosses! {
    /// A box's state, and its [`Placement`].
    struct Placed {
        state: StickyState,
        is_offset: bool,
        distance: f64,
    }
}

#[derive(Default)]
struct Calls(StickyBox);

machine! {
    impl Calls {
        /// Returns whether the box must be placed again.
        fn scroll(&mut self, position: f64) -> bool {
            let before = (self.0.state(), self.0.placement());
            self.0.scroll(position);
            (self.0.state(), self.0.placement()) != before
        }

        fn layout(&mut self, position: f64, layout: StickyLayout) {
            self.0.layout(position, layout);
        }

        fn set_offsets(&mut self, top: f64, bottom: f64) {
            self.0.set_offsets(top, bottom);
        }

        fn placed(&mut self) -> Placed {
            let (is_offset, distance) = match self.0.placement() {
                Placement::Inset(distance) => (false, distance),
                Placement::Offset(distance) => (true, distance),
            };
            Placed { state: self.0.state(), is_offset, distance }
        }

        fn top(&mut self) -> f64 {
            self.0.top()
        }

        fn is_held(&mut self) -> bool {
            self.0.is_held()
        }

        /// How far from `edge` the box, `offset` from there, would cover something at `line`. With no line, anything.
        fn room(&mut self, edge: Edge, offset: f64, line: Option<f64>) -> f64 {
            self.0.room(edge, offset, line)
        }

        fn is_boundary_above(&mut self) -> bool {
            self.0.is_boundary_above()
        }
    }
}
