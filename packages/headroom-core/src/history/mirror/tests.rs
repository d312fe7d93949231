use super::*;
use crate::history::MemoryEntries;
use crate::testing::for_seeds;
use std::collections::VecDeque;
use std::vec::Vec;

#[test]
fn each_state_has_its_correction() {
    for (depth, last, back, forward, layers, (pushes, go)) in [
        (0, 0, 0, 0, 0, (false, 0)),
        (0, 0, 1, 0, 0, (true, 0)),
        (0, 0, 0, 0, 1, (true, 0)),
        (2, 2, 1, 1, 0, (false, -1)),
        (1, 3, 2, 0, 0, (true, 0)),
        (0, 2, 0, 2, 1, (false, 2)),
        (0, 3, 0, 2, 1, (false, 1)),
        (19, 28, 59, 1, 0, (false, 1)),
    ] {
        let mirror = Mirror { depth, last, awaited: 0, back, forward, awaits_touch: false };
        assert_eq!(mirror.correction(layers), Correction { pushes, go }, "{mirror:?}");
    }
}

#[test]
fn until_a_touch_it_uses_the_entries_that_it_has() {
    for (depth, last, back, layers, go) in
        [(0, 1, 0, 1, 1), (1, 1, 0, 2, 0), (1, 2, 3, 0, 1), (2, 2, 1, 0, -1)]
    {
        let mirror = Mirror { depth, last, awaited: 0, back, forward: 1, awaits_touch: true };
        assert_eq!(mirror.correction(layers), Correction { pushes: false, go }, "{mirror:?}");
    }
}

#[test]
fn a_press_is_told_from_the_kits_own_move() {
    const SCRIPTED: i32 = -2;
    for (awaited, depth, layers, expected) in [
        (0, 2, 0, (0, -1, 0)),
        (0, 2, 1, (1, 0, 0)),
        (0, 0, 0, (0, -1, 0)),
        (0, 1, 1, (1, -1, 0)),
        (0, 5, 0, (0, 1, 0)),
        (1, 5, 0, (0, 0, 0)),
        (-1, 2, 0, (0, 0, 0)),
        (-1, 1, 0, (0, -1, 0)),
        (1, 2, 0, (0, -1, 1)),
    ] {
        let before = Mirror {
            depth: 3,
            last: 5,
            awaited,
            back: 3 - layers,
            forward: 1,
            awaits_touch: false,
        };
        let Presses { mirror, closes, steps } = before.traversed(depth, SCRIPTED, layers);
        assert_eq!((closes, steps, mirror.awaited), expected, "{awaited} {depth}");
    }
}

/// Routes, and the current one's place among them. It is both Dioxus's history and the oracle.
#[derive(Debug, PartialEq)]
struct Routes(Vec<u32>, usize);

impl Routes {
    fn current(&self) -> u32 {
        self.0[self.1]
    }

    fn push(&mut self, route: u32) {
        self.1 += 1;
        self.0.splice(self.1.., [route]);
    }

    fn can_go(&self, steps: i32) -> bool {
        (0..self.0.len() as i32).contains(&(self.1 as i32 + steps))
    }

    fn go(&mut self, steps: i32) {
        self.1 = (self.1 as i32 + steps).clamp(0, self.0.len() as i32 - 1) as usize;
    }
}

#[derive(Clone, Copy, Debug)]
enum Act {
    Push,
    Replace,
    AppGoes(i32),
    ContentsLink,
    OpenLayer,
    CloseLayer,
    Press(i32),
    Touch,
}

const ACTS: [Act; 11] = [
    Act::Push,
    Act::Replace,
    Act::AppGoes(-1),
    Act::AppGoes(1),
    Act::ContentsLink,
    Act::OpenLayer,
    Act::CloseLayer,
    Act::Press(-1),
    Act::Press(1),
    Act::Touch,
    Act::Touch,
];

/// A webview, the page script and Rust, with a queue wherever one waits for another.
struct App {
    depth: i32,
    last: i32,
    /// The length of each move, and whether it is the reader's.
    traversals: VecDeque<(i32, bool)>,
    mirror: Mirror,
    layers: i32,
    /// Whether the reader has pressed Back or Forward since their last touch.
    is_untouched: bool,
    /// How many messages the page has sent, and how many Rust has had. `None` is an entry within the route.
    told: u32,
    heard: u32,
    to_rust: VecDeque<Option<i32>>,
    to_page: VecDeque<(i32, i32, u32)>,
    entries: MemoryEntries,
    router: Routes,
}

impl App {
    fn new() -> Self {
        Self {
            depth: 0,
            last: 0,
            traversals: VecDeque::new(),
            mirror: Mirror::default(),
            layers: 0,
            is_untouched: false,
            told: 0,
            heard: 0,
            to_rust: VecDeque::new(),
            to_page: VecDeque::new(),
            entries: MemoryEntries::new(0.0),
            router: Routes(std::vec![0], 0),
        }
    }

    fn act(&mut self, act: Act, route: u32) {
        match act {
            Act::Push => {
                self.entries.push_route();
                self.router.push(route);
            }
            Act::Replace if self.entries.replace_route() => self.router.push(route),
            Act::Replace => self.router.0[self.router.1] = route,
            Act::AppGoes(way) => self.step(way),
            Act::ContentsLink => {
                self.mirror = self.mirror.entered();
                self.tell(None);
            }
            Act::OpenLayer => self.layers += 1,
            Act::CloseLayer => self.layers = (self.layers - 1).max(0),
            Act::Press(way) => self.traversals.push_back((way, true)),
            Act::Touch => (self.is_untouched, self.mirror) = (false, self.mirror.touched()),
        }
        self.render();
        self.correct();
    }

    fn step(&mut self, way: i32) {
        let can = self.router.can_go(way);
        if if way < 0 { self.entries.back(can) } else { self.entries.forward(can) } {
            self.router.go(way);
        }
    }

    fn tell(&mut self, message: Option<i32>) {
        self.told += 1;
        self.to_rust.push_back(message);
    }

    fn render(&mut self) {
        let back = self.entries.steps_back(self.router.can_go(-1));
        let forward = self.entries.steps_forward(self.router.can_go(1));
        self.to_page.push_back((back as i32, forward as i32, self.heard));
    }

    fn correct(&mut self) {
        loop {
            let Correction { pushes, go } = self.mirror.correction(self.layers);
            if go != 0 {
                self.mirror.awaited = go;
                self.traversals.push_back((go, false));
            }
            if !pushes {
                return;
            }
            assert!(!self.is_untouched, "Chromium would now skip all of the page's entries");
            (self.depth, self.last) = (self.depth + 1, self.depth + 1);
            self.mirror = self.mirror.pushed();
        }
    }

    /// Delivers the next message of one of the three queues.
    fn deliver(&mut self, queue: u8) {
        match queue {
            0 => {
                let Some((by, is_press)) = self.traversals.pop_front() else { return };
                let to = self.depth + by;
                // A webview ignores a move to an entry that it does not have.
                if !(0..=self.last).contains(&to) {
                    return;
                }
                // Nothing tells a press from the kit's own move to the same entry.
                self.is_untouched |= is_press && self.mirror.awaited == 0;
                let Presses { mirror, closes, steps } = self.mirror.traversed(to, 0, self.layers);
                (self.depth, self.mirror, self.layers) = (to, mirror, self.layers - closes);
                if steps != 0 {
                    self.tell(Some(steps));
                }
            }
            1 => {
                let Some(message) = self.to_rust.pop_front() else { return };
                self.heard += 1;
                match message {
                    Some(steps) => (0..steps.abs()).for_each(|_| self.step(steps.signum())),
                    None => self.entries.push_within_route(-f64::from(self.heard)),
                }
                self.render();
            }
            _ => {
                if let Some((back, forward, heard)) = self.to_page.pop_front()
                    && heard == self.told
                {
                    self.mirror = Mirror { back, forward, ..self.mirror };
                }
            }
        }
        self.correct();
    }

    fn settle(&mut self) {
        for round in 0.. {
            assert!(round < 1000, "it never comes to rest");
            (0..3).for_each(|queue| self.deliver(queue));
            if self.traversals.is_empty() && self.to_rust.is_empty() && self.to_page.is_empty() {
                if self.mirror.awaited == 0 {
                    return;
                }
                // The page's timer gives up on a move that was ignored.
                self.mirror = Mirror { last: self.depth, awaited: 0, ..self.mirror };
                self.correct();
            }
        }
    }

    fn assert_in_step(&self) {
        let [back, forward] = [-1, 1].map(|way| self.router.can_go(way));
        assert_eq!(self.depth > 0, self.entries.can_go_back(back) || self.layers > 0);
        let needs_one_ahead = self.entries.can_go_forward(forward) && !self.mirror.awaits_touch;
        assert!(self.depth < self.last || !needs_one_ahead);
        assert_eq!(self.mirror.depth, self.depth);
        assert!(self.mirror.last <= self.last && self.last <= MOST_ENTRIES);
    }
}

#[test]
fn no_press_is_dead_and_each_does_what_a_browser_would() {
    for_seeds(|rng| {
        let (mut app, mut browser, mut layers) = (App::new(), Routes(std::vec![0], 0), 0);
        // Some start deeper than the webview's history goes.
        let lead = if rng.bool() { 0 } else { rng.u32(..45) };
        for route in 1..lead + 80 {
            let act = if route < lead { Act::Push } else { ACTS[rng.usize(..ACTS.len())] };
            match act {
                Act::Push => browser.push(route),
                Act::ContentsLink => browser.push(browser.current()),
                Act::Replace => replace(&mut browser, route),
                Act::OpenLayer => layers += 1,
                Act::CloseLayer | Act::Press(-1) if layers > 0 => layers -= 1,
                Act::CloseLayer | Act::Touch => {}
                // Until a touch, Back may need the entry that Forward would.
                Act::Press(1) if app.is_untouched && app.depth == app.last => {}
                Act::AppGoes(way) | Act::Press(way) => browser.go(way),
            }
            app.act(act, route);
            app.settle();
            assert_eq!((app.router.current(), app.layers), (browser.current(), layers), "{act:?}");
            assert_eq!(app.depth > 0, browser.can_go(-1) || layers > 0, "{act:?}");
            app.assert_in_step();
        }
    });
}

/// As a browser does, except for what lies ahead: the replaced route's own entries go, and all go if the
/// router has to push.
fn replace(browser: &mut Routes, route: u32) {
    let (old, Routes(routes, at)) = (browser.current(), browser);
    let was_within = *at > 0 && routes[*at - 1] == old;
    let ahead = routes[*at + 1..].iter().take_while(|&&each| was_within || each == old).count();
    routes.splice(*at..=*at + ahead, [route]);
}

#[test]
fn whatever_overtakes_what_the_two_histories_end_in_step() {
    for_seeds(|rng| {
        let mut app = App::new();
        for route in 1..120 {
            app.act(ACTS[rng.usize(..ACTS.len())], route);
            (0..rng.u8(..5)).for_each(|_| app.deliver(rng.u8(..3)));
            if rng.u8(..10) == 0 {
                app.settle();
                app.assert_in_step();
            }
        }
    });
}

#[test]
fn quick_presses_all_count_while_rust_is_stopped() {
    let mut app = App::new();
    (1..=5).for_each(|route| app.act(Act::Push, route));
    app.act(Act::OpenLayer, 0);
    app.settle();
    for _ in 0..4 {
        app.act(Act::Press(-1), 0);
        (0..3).for_each(|_| [0, 2].into_iter().for_each(|queue| app.deliver(queue)));
    }
    app.settle();
    assert_eq!((app.router.current(), app.layers, app.depth), (2, 0, 2));
}
