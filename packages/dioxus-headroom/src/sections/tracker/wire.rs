use super::ScrollNavigatorOptions;
use crate::bridge::{record, reported_numbers, widget, wire};
use headroom_core::crosses;

widget!(tracker takes Options calls sections);

record! {
    pub(crate) struct Options {
        ..navigator: ScrollNavigatorOptions,
        /// Whether the default is headings even where there are `Section` components.
        headings: bool,
        /// Whether Rust wants to hear where the reader is.
        reports: bool,
    }
}

crosses! {
    #[derive(Clone, Copy)]
    pub(crate) enum TripStage {
        Before,
        After,
        Interrupted,
    }
}

reported_numbers!(TripStage);

wire! {
    values {
        active: Option<usize>,
        first_visible: usize,
        end_visible: usize,
        moving: bool,
    }
    commands {
        fn go_to_index(index: usize);
        fn go_to_id(id: &str);
        fn go_to_position(position: f64);
        fn step(by: i32);
    }
    events {
        /// A list comes with its values, so that no index ever points into the wrong one.
        Listed { values: Values, ids: Vec<String>, titles: Vec<String>, levels: Vec<usize> },
        Trip { stage: TripStage, section: Option<usize>, position: f64 },
    }
}
