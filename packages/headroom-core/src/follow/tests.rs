use super::*;
use crate::testing::{for_seeds, pixels};

/// A pane of 800 px, whose real end may be a little short of the one that it reports.
#[derive(Clone, Copy, Debug)]
struct Chat {
    follower: Follower,
    extent: f64,
    position: f64,
    shortfall: f64,
    is_reversed: bool,
}

impl Chat {
    fn open(extent: f64, shortfall: f64, is_reversed: bool) -> Self {
        let mut chat =
            Self { follower: Follower::default(), extent, position: 0.0, shortfall, is_reversed };
        chat.follower.restart(true, chat.sight());
        chat.look();
        chat
    }

    fn end(&self) -> f64 {
        (self.extent - 800.0 - self.shortfall).max(0.0)
    }

    fn sight(&self) -> EndSight {
        let offset = if self.is_reversed { self.position - self.end() } else { self.position };
        let viewport = Viewport::new(800.0, self.extent);
        EndSight {
            viewport,
            position: self.position,
            offset,
            bottom: self.extent,
            is_arriving: false,
        }
    }

    fn look(&mut self) {
        if self.follower.look(self.sight()) {
            self.position = self.end();
            self.follower.landed(self.sight());
        }
    }

    fn scroll(&mut self, by: f64) {
        self.position = (self.position + by).clamp(0.0, self.end());
        self.look();
    }

    fn grow(&mut self, by: f64) {
        let before = self.end();
        self.extent = (self.extent + by).max(0.0);
        let carried = if self.is_reversed { self.end() - before } else { 0.0 };
        self.position = (self.position + carried).clamp(0.0, self.end());
        self.look();
        self.follower.grow();
    }
}

fn chat() -> Chat {
    Chat::open(3000.0, 0.0, false)
}

#[test]
fn a_turn_of_the_phone_is_not_a_scroll_unless_the_reader_was_scrolling() {
    for is_scrolling in [false, true] {
        let mut chat = chat();
        if is_scrolling {
            chat.follower.try_scroll(false);
        }
        // The window grew first, which moved the page up, and then the lines wrapped.
        let viewport = Viewport::new(1200.0, 3300.0);
        let turned =
            EndSight { viewport, position: 1800.0, offset: 1800.0, bottom: 3300.0, ..chat.sight() };
        assert_eq!([chat.follower.look(turned), chat.follower.is_following], [!is_scrolling; 2]);
    }
}

#[test]
fn the_least_scroll_up_lets_go_and_the_end_takes_hold() {
    let mut chat = chat();
    chat.scroll(-1.0);
    chat.grow(100.0);
    assert_eq!((chat.position, chat.follower.has_new), (2199.0, true));
    chat.scroll(101.0);
    chat.grow(100.0);
    assert_eq!((chat.position, chat.follower.has_new), (2400.0, false));
}

#[test]
fn a_scroll_up_in_the_frame_of_a_new_line_still_lets_go() {
    let mut chat = chat();
    chat.position -= 5.0;
    chat.grow(20.0);
    assert_eq!((chat.position, chat.follower.is_following), (2195.0, false));
}

#[test]
fn a_try_that_scrolls_nothing_only_pauses() {
    let mut chat = chat();
    chat.follower.try_scroll(false);
    chat.grow(40.0);
    assert_eq!(chat.position, 2200.0);
    chat.follower.rest();
    chat.look();
    assert_eq!(chat.position, 2240.0);
}

#[test]
fn the_reader_catches_an_end_that_has_moved_on() {
    let mut chat = chat();
    chat.scroll(-300.0);
    chat.follower.try_scroll(true);
    chat.grow(60.0);
    chat.scroll(300.0);
    assert_eq!(chat.position, 2260.0);
}

#[test]
fn older_messages_do_not_bring_the_reader_to_the_end() {
    let mut chat = chat();
    chat.scroll(-1.0);
    chat.position += 300.0;
    chat.grow(300.0);
    assert!(!chat.follower.is_following);
}

#[test]
fn a_bounce_is_no_scroll_up() {
    let mut chat = chat();
    for position in [2260.0, 2220.0, 2200.0] {
        chat.position = position;
        chat.look();
    }
    assert!(chat.follower.is_following);
}

#[test]
fn a_selection_lets_go_until_it_ends_at_the_end() {
    for (growth, expected) in [(0.0, true), (50.0, false)] {
        let mut chat = chat();
        chat.follower.select(true);
        chat.grow(growth);
        assert_eq!((chat.position, chat.follower.is_following), (2200.0, false));
        chat.follower.select(false);
        assert_eq!(chat.follower.is_following, expected);
    }
}

#[test]
fn a_long_footer_is_not_the_end() {
    let sight = |bottom| EndSight { bottom, ..chat().sight() };
    assert_eq!(
        [2900.0, 2000.0, 300.0].map(|bottom| sight(bottom).end_position()),
        [2200.0, 1200.0, 0.0]
    );
}

#[test]
fn no_change_of_size_lets_go_or_takes_hold() {
    for_seeds(|rng| {
        let mut chat = Chat::open(pixels(rng, 0..=3000), rng.f64() * 1.9, rng.bool());
        for _ in 0..30 {
            chat.grow(pixels(rng, 0..=600) - 250.0);
            assert!(
                chat.follower.is_following && chat.end() - chat.position < ROUNDING,
                "{chat:?}"
            );
        }
        chat.grow(2000.0);
        chat.scroll(-pixels(rng, 3..=500));
        for _ in 0..30 {
            chat.grow(pixels(rng, 0..=300));
            assert!(!chat.follower.is_following && chat.follower.has_new, "{chat:?}");
        }
    });
}
