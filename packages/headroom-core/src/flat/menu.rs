use super::std::vec::Vec;
use crate::{Drift, nearest_stop};

machine!(Menu { Begin, Layout, Drifted, ClearStops, PushStop, Nearest });

#[derive(Default)]
struct Menu {
    drift: Drift,
    stops: Vec<f64>,
}

impl Menu {
    fn run(&mut self, op: Op, a: f64, b: f64, _: f64, _: f64) -> f64 {
        match op {
            Op::Begin => self.drift = Drift::new(a),
            Op::Layout => self.drift.layout(a),
            Op::Drifted => {
                self.drift.scroll(a);
                return super::flag(self.drift.exceeds(b));
            }
            Op::ClearStops => self.stops.clear(),
            Op::PushStop => self.stops.push(a),
            Op::Nearest => return nearest_stop(&self.stops, a).map_or(-1.0, |index| index as f64),
        }
        0.0
    }
}
