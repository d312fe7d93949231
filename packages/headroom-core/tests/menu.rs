mod common;

use common::{for_seeds, pixels};
use headroom_core::*;

#[test]
fn drift_counts_both_ways_and_not_layout() {
    let mut drift = Drift::new(100.0);
    drift.layout(400.0);
    let seen = [420.0, 421.0, f64::NAN, 380.0, 379.0].map(|position| {
        drift.scroll(position);
        drift.exceeds(20.0)
    });
    assert_eq!(seen, [false, true, true, false, true]);
}

#[test]
fn no_stop_is_nearer_than_the_nearest() {
    assert_eq!(nearest_stop(&[], 0.0), None);
    for_seeds(|rng| {
        let stops: Vec<_> = (0..rng.u8(1..9)).map(|_| pixels(rng, -500..=0)).collect();
        let position = pixels(rng, -600..=100);
        let best = (stops[nearest_stop(&stops, position).unwrap()] - position).abs();
        assert!(stops.iter().all(|stop| (stop - position).abs() >= best));
    });
}
