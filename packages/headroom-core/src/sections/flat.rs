//! The calls that the page script makes.

use super::tracker::{SectionView, Sight, Tracker};
use super::trip::{Pace, Trip, TripStep};
use crate::flat::machine;
use crate::{Direction, Sections, Viewport};

#[derive(Default)]
struct Calls {
    tracker: Tracker,
    trip: Trip,
}

machine! {
    impl Calls {
        /// Forgets the sections.
        fn reset(&mut self, viewport: Viewport) {
            self.tracker.reset(viewport);
        }

        fn push(&mut self, start: f64, end: f64) {
            self.tracker.push(start, end);
        }

        fn extend(&mut self, viewport: Viewport, end: f64) {
            self.tracker.extend(viewport, end);
        }

        /// Returns whether the view changed.
        fn update(&mut self, position: f64, sight: Sight) -> bool {
            self.tracker.update(position, sight)
        }

        fn quiet_until(&mut self, reach: f64) -> f64 {
            self.tracker.quiet_until(reach)
        }

        fn view(&mut self) -> SectionView {
            self.tracker.view
        }

        fn choose(&mut self, index: Option<usize>) {
            self.tracker.choose(index);
        }

        /// The choice stands until the page leaves `position`.
        fn hold_choice(&mut self, position: f64) {
            self.tracker.choice.land(position);
        }

        fn at(&mut self, point: f64) -> Option<usize> {
            self.tracker.sections().at(point)
        }

        fn landing(&mut self, viewport: Viewport, point: f64, line: f64) -> f64 {
            Sections::new(viewport, &[], &[]).landing(point, line)
        }

        fn page(&mut self, position: f64, line: f64, direction: Direction) -> f64 {
            self.tracker.sections().page(position, line, direction)
        }

        fn start_trip(&mut self, from: f64, target: f64, time: f64, pace: Pace) -> TripStep {
            self.trip.start(from, target, time, pace)
        }

        fn trip_scrolled(&mut self, position: f64) -> TripStep {
            self.trip.scrolled(position)
        }

        /// None once the trip must land.
        fn trip_position_at(&mut self, time: f64) -> Option<f64> {
            self.trip.position_at(time)
        }

        fn land_trip(&mut self, target: f64) {
            self.trip.land(target);
        }

        fn check_landing(&mut self, position: f64, target: f64) -> TripStep {
            self.trip.check(position, target)
        }

        fn is_gliding(&mut self) -> bool {
            self.trip.is_gliding()
        }

        /// Returns whether the trip had as good as arrived.
        fn interrupt_trip(&mut self, position: f64) -> bool {
            self.trip.interrupt(position)
        }
    }
}
