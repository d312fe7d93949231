use crate::Threshold;

machine!(Threshold { Update });

impl Threshold {
    fn run(&mut self, Op::Update: Op, beyond: f64, hysteresis: f64, _: f64, _: f64) -> f64 {
        self.set_hysteresis(hysteresis);
        super::flag(self.update(beyond))
    }
}
