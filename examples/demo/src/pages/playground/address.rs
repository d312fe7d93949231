//! The settings as a query, so that a reload keeps them and they can be shared.

use super::options::{SLIDERS, SWITCHES, choices};
use super::settings::Settings;

impl Settings {
    /// Only what differs from the defaults.
    pub fn to_query(&self) -> String {
        let defaults = Self::initial().pairs();
        let changed = self.pairs().into_iter().filter(|pair| !defaults.contains(pair));
        changed.collect::<Vec<_>>().join("&")
    }

    /// Whatever it can't read keeps its default.
    pub fn from_query(query: &str) -> Self {
        let mut settings = Self::initial();
        let given = |wanted: &str| {
            let pairs = query.split('&').filter_map(|pair| pair.split_once('='));
            pairs.filter(|(key, _)| *key == wanted).map(|(_, value)| value).next()
        };
        for choice in choices(&settings) {
            (choice.choose)(
                &mut settings,
                &given(choice.key).unwrap_or_default().replace('+', " "),
            );
        }
        for (key, _, max, field) in SLIDERS {
            if let Some(value) = given(key).and_then(|value| value.parse::<u32>().ok()) {
                *field(&mut settings) = value.min(max).into();
            }
        }
        for (key, _, field) in SWITCHES {
            if let Some(value) = given(key).and_then(|value| value.parse().ok()) {
                *field(&mut settings) = value;
            }
        }
        settings
    }

    fn pairs(&self) -> Vec<String> {
        let mut own = self.clone();
        let chosen = choices(self).map(|it| format!("{}={}", it.key, it.chosen.replace(' ', "+")));
        let numbers = SLIDERS.map(|(key, _, _, field)| format!("{key}={}", field(&mut own)));
        let switches = SWITCHES.map(|(key, _, field)| format!("{key}={}", field(&mut own)));
        [&chosen[..], &numbers, &switches].concat()
    }
}
