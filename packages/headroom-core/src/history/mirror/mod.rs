//! Keeps a webview's own history as deep as the app's, which is in memory.
//!
//! The system's Back goes to the webview if that has an entry behind it, and otherwise leaves the app
//! (<https://github.com/DioxusLabs/dioxus/issues/5155>). So the webview gets one entry for each press
//! that the app has a use for. An entry knows only its depth, and so can't disagree about a route.

#[cfg(test)]
mod tests;

use crate::crosses;

/// Chromium keeps 50 entries. A longer history shares these, and the webview is moved after each press.
const MOST_BEHIND: i32 = 20;
const MOST_ENTRIES: i32 = 28;

crosses! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(super) struct Mirror {
        /// The depth of the webview's current entry, and of its last one.
        depth: i32,
        last: i32,
        /// The length of the kit's own `history.go()` that has yet to arrive, or 0.
        awaited: i32,
        /// How many steps the app's history can go each way.
        back: i32,
        forward: i32,
        /// Whether the reader has pressed Back or Forward, and has not touched the page since.
        awaits_touch: bool,
    }
}

crosses! {
    /// What to do to the webview's history: `pushState`, or `go`, or with neither nothing.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(super) struct Correction {
        pushes: bool,
        go: i32,
    }
}

crosses! {
    /// What the reader asked for.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(super) struct Presses {
        mirror: Mirror,
        /// How many layers to close, from the top.
        closes: i32,
        /// How far the app's history must go. Back is negative.
        steps: i32,
    }
}

impl Mirror {
    /// The next move towards the right depth. `layers` is how many open menus take a press of Back.
    ///
    /// Chromium takes a push between a press and the next touch for a trap. It then skips all of the page's
    /// entries, and Android's next Back leaves the app:
    /// <https://chromium.googlesource.com/chromium/src/+/main/docs/history_manipulation_intervention.md>.
    /// So until that touch the entries that exist are used again. A press of Back always leaves one ahead.
    pub fn correction(self, layers: i32) -> Correction {
        let behind = self.back.saturating_add(layers);
        let needed = behind.saturating_add(self.forward).min(MOST_ENTRIES);
        let wanted = behind.min(MOST_BEHIND);
        let go = |to: i32| Correction { pushes: false, go: to.saturating_sub(self.depth) };
        // Where the app has nothing ahead, a push also cuts off what the webview has.
        let may_cut = self.forward == 0 && behind < MOST_BEHIND;
        if self.awaited != 0 {
            Correction::default()
        } else if self.awaits_touch {
            go(wanted.min(self.last))
        } else if self.depth < needed && (self.depth == self.last || may_cut) {
            Correction { pushes: true, go: 0 }
        } else if self.last < needed {
            go(self.last)
        } else {
            go(wanted)
        }
    }

    /// The webview has a new entry.
    pub fn pushed(self) -> Self {
        let depth = self.depth.saturating_add(1);
        Self { depth, last: depth, awaited: 0, ..self }
    }

    /// The reader has tapped, clicked or typed.
    pub fn touched(self) -> Self {
        Self { awaits_touch: false, ..self }
    }

    /// The page has added an entry to the app's history, which Rust has yet to confirm.
    pub fn entered(self) -> Self {
        Self { back: self.back.saturating_add(1), forward: 0, ..self }
    }

    /// The webview went to the entry at `depth`. Any part of that move that the kit did not ask for is the reader's.
    /// `scripted` is the length of another script's `history.go()`, or 0.
    pub fn traversed(self, depth: i32, scripted: i32, layers: i32) -> Presses {
        let moved = depth.saturating_sub(self.depth);
        // A press may overtake the kit's own move, or come as one with it.
        let has_arrived = match self.awaited.signum() {
            1 => moved > 0,
            -1 => moved <= self.awaited,
            _ => false,
        };
        // A press counts as one step, however far the webview went. WebKit skips entries that were made with no recent
        // input.
        let pressed = match has_arrived {
            true => -i32::from(moved < self.awaited.min(0)),
            false if moved == scripted => moved,
            false => moved.signum(),
        };
        let closes = pressed.saturating_neg().min(layers).max(0);
        let steps = (pressed + closes).max(self.back.saturating_neg()).min(self.forward);
        let mirror = Self {
            depth,
            last: self.last.max(depth),
            awaited: if has_arrived { 0 } else { self.awaited },
            back: self.back.saturating_add(steps),
            forward: self.forward.saturating_sub(steps),
            awaits_touch: self.awaits_touch || (pressed != 0 && moved != scripted),
        };
        Presses { mirror, closes, steps }
    }
}
