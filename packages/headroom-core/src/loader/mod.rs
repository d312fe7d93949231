//! When to ask an app for more content.

pub mod flat;

use crate::crosses;
use crate::geometry::ROUNDING;

crosses! {
    /// How much there is of a list.
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Content {
        length: f64,
        items: f64,
    }
}

impl Content {
    fn exceeds(self, before: Self) -> bool {
        self.length - before.length >= ROUNDING || self.items > before.items
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Loader {
    is_loading: bool,
    /// How much content there was at the last call, while the reader has stayed near since.
    asked_at: Option<Content>,
}

impl Loader {
    /// Returns whether to call the app now. A call that added nothing is not repeated until the
    /// reader has left and come back.
    fn update(&mut self, is_near: bool, content: Content) -> bool {
        if self.is_loading {
            return false;
        }
        let calls = is_near && self.asked_at.is_none_or(|before| content.exceeds(before));
        // Content that shrank, as for a new search, must count as grown when it comes back.
        self.asked_at = is_near.then_some(content);
        self.is_loading = calls;
        calls
    }

    fn finish(&mut self) {
        self.is_loading = false;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, pixels};

    fn long(length: f64) -> Content {
        Content { length, items: 0.0 }
    }

    #[test]
    fn a_new_item_counts_even_if_the_list_is_no_longer() {
        let mut loader = Loader::default();
        let calls = [1.0, 2.0, 2.0]
            .map(|items| (loader.update(true, Content { length: 9.0, items }), loader.finish()).0);
        assert_eq!(calls, [true, true, false]);
    }

    #[test]
    fn it_calls_on_nearing_and_again_only_after_growth_or_a_return() {
        let mut loader = Loader::default();
        let steps = [
            (false, 100.0),
            (true, 100.0),
            (true, 300.0),
            (true, 300.0),
            (false, 300.0),
            (true, 300.0),
            (true, 50.0),
            (true, 90.0),
        ];
        let calls = steps
            .map(|(is_near, content)| (loader.update(is_near, long(content)), loader.finish()).0);
        assert_eq!(calls, [false, true, true, false, false, true, false, true]);
    }

    #[test]
    fn there_is_one_call_at_a_time_and_none_for_nothing_new() {
        for_seeds(|rng| {
            let (mut loader, mut content) = (Loader::default(), 0.0);
            for _ in 0..20 {
                content += pixels(rng, 1..=50);
                assert!(loader.update(true, long(content)));
                assert!(
                    (0..rng.u8(..5)).all(|_| !loader.update(rng.bool(), long(content + 500.0)))
                );
                loader.finish();
                assert!(!loader.update(true, long(content)));
            }
        });
    }
}
