//! Whether a step leaves the page where it is, as one to a route that is an overlay does.

use crate::crosses;

crosses! {
    /// What the page shows once a step's route has rendered.
    #[derive(Clone, Copy, Debug)]
    pub(super) struct Aftermath {
        /// The app's `keep_position` said so.
        is_asked: bool,
        /// The new entry has places of its own, as on Back.
        is_return: bool,
        was_scrolled: bool,
        /// The content that the reader was at is still there.
        is_intact: bool,
        opened_overlay: bool,
        left_overlay: bool,
    }
}

impl Aftermath {
    /// The first row that fits decides.
    #[rustfmt::skip]
    pub fn keeps_position(self) -> bool {
        let Self { is_asked, is_return, was_scrolled, is_intact, opened_overlay, left_overlay } = self;
        match () {
            _ if is_asked && !is_return     => true,
            _ if !was_scrolled              => opened_overlay && !is_return,
            _ if !is_intact                 => false,
            _ if is_asked || opened_overlay => true,
            _                               => left_overlay && !is_return,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_page_stays_only_if_the_app_asks_or_it_is_still_there_behind_an_overlay() {
        // a: asked, r: a return, s: scrolled, i: intact, o: an overlay opened, c: one closed.
        for (facts, expected) in [
            ("a", true),
            ("as", true),
            ("asr", false),
            ("asri", true),
            ("si", false),
            ("so", false),
            ("sio", true),
            ("sior", true),
            ("sic", true),
            ("sicr", false),
            ("sc", false),
            ("o", true),
            ("or", false),
            ("c", false),
        ] {
            let [is_asked, is_return, was_scrolled, is_intact, opened_overlay, left_overlay] =
                ['a', 'r', 's', 'i', 'o', 'c'].map(|fact| facts.contains(fact));
            let after = Aftermath {
                is_asked,
                is_return,
                was_scrolled,
                is_intact,
                opened_overlay,
                left_overlay,
            };
            assert_eq!(after.keeps_position(), expected, "{facts}");
        }
    }
}
