//! The calls that the page script makes.

use crate::flat::machine;
use crate::menu::current_page::{closeness, leads_to};
use crate::{Bar, BarLayout, BarOptions, BarState, Footing, Viewport};
use std::string::String;

#[derive(Default)]
struct Calls(Bar);

machine! {
    impl Calls {
        fn layout(&mut self, position: f64, viewport: Viewport, height: f64, held: bool) {
            self.0.set_options(BarOptions { held, reveal_at_end: true, ..BarOptions::default() });
            self.0.layout(position, BarLayout { footing: Footing::Over, ..BarLayout::new(viewport, height) });
        }

        fn scroll(&mut self, position: f64) {
            self.0.scroll(position, 0.0);
        }

        fn arrive(&mut self, position: f64) {
            self.0.arrive(position);
        }

        /// Whether it should be hidden or compact.
        fn is_away(&mut self) -> bool {
            self.0.state() == BarState::Unpinned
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
