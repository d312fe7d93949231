use crate::{ReadingRange, Viewport};

machine!(ReadingRange { Set, Start, End, Progress, CentredOn });

impl ReadingRange {
    fn run(&mut self, op: Op, a: f64, b: f64, c: f64, d: f64) -> f64 {
        match op {
            Op::Set => *self = Self::new(Viewport::new(a, b), c, d),
            Op::Start => return self.start(),
            Op::End => return self.end(),
            Op::Progress => return self.progress(a),
            Op::CentredOn => return Viewport::new(a, b).centred_on(c),
        }
        0.0
    }
}
