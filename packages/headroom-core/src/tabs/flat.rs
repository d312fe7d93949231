//! The calls that the page script makes.

use crate::bar::arrivals::{Arrivals, Control};
use crate::flat::machine;
use crate::menu::current_page::{closeness, leads_to};
use crate::{Bar, BarLayout, BarOptions, BarState, Footing, Viewport};
use std::string::String;

#[derive(Default)]
struct Calls {
    bar: Bar,
    arrivals: Arrivals,
}

machine! {
    impl Calls {
        fn layout(&mut self, position: f64, viewport: Viewport, height: f64, held: bool) {
            self.bar.set_options(BarOptions { held, reveal_at_end: true, ..BarOptions::default() });
            self.bar.layout(position, BarLayout { footing: Footing::Over, ..BarLayout::new(viewport, height) });
        }

        fn moved(&mut self, position: f64, viewport: Viewport, control: Control) {
            self.bar.moved(self.arrivals.cause(control), position, 0.0, viewport);
        }

        fn begin_arrival(&mut self) {
            self.arrivals.begin();
        }

        fn end_arrival(&mut self) {
            self.arrivals.end();
        }

        fn arrive(&mut self, position: f64) {
            self.bar.arrive(position);
        }

        /// Whether it should be hidden or compact.
        fn is_away(&mut self) -> bool {
            self.bar.state() == BarState::Unpinned
        }

        fn leads_to(&mut self, link: String, here: String) -> bool {
            leads_to(&link, &here)
        }

        /// The current tab is the one for which this is greatest.
        fn closeness(&mut self, link: String, here: String) -> Option<usize> {
            closeness(&link, &here)
        }
    }
}
