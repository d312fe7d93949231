//! The calls that the page script makes.

use super::Motion;
use crate::flat::machine;
use crate::{Direction, Viewport, crosses};

crosses! {
    struct Moving {
        position: f64,
        direction: Option<Direction>,
        speed: f64,
        is_scrolling: bool,
        distance_to_end: f64,
    }
}

#[derive(Default)]
struct Calls(Motion);

machine! {
    impl Calls {
        fn layout(&mut self, position: f64, viewport: Viewport) {
            self.0.layout(position, viewport);
        }

        fn scroll(&mut self, position: f64, time: f64) {
            self.0.scroll(position, time);
        }

        fn end(&mut self) {
            self.0.end();
        }

        fn moving(&mut self) -> Moving {
            let Motion { position, direction, speed, time, .. } = self.0;
            Moving { position, direction, speed, is_scrolling: time.is_some(), distance_to_end: self.0.distance_to_end() }
        }

        fn wants_top(&mut self, beyond: f64) -> bool {
            self.0.wants_top(beyond)
        }
    }
}
