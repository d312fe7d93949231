//! A tab bar is a bar over the bottom of the content, and a rule for which tab is current.

pub mod flat;
