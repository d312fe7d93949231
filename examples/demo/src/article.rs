//! Something long to read under the header.

use dioxus::prelude::*;

/// Each part's id, heading and paragraphs.
pub const PARTS: &[(&str, &str, &[&str])] = &[
    (
        "room",
        "Room to read",
        &[
            "A header earns its place twice: when you arrive, and when you want to leave. In between it is a strip of screen that could have been two more lines of text. On a phone held sideways, it can be a fifth of all there is.",
            "So the bar above steps aside as you read on, and comes back the moment you turn round. Scroll down a little, then up. You should not have to think about it, and that is the whole design.",
        ],
    ),
    (
        "intent",
        "Telling intent from noise",
        &[
            "A thumb resting on glass is never quite still, and a trackpad reports movements far smaller than anyone means. A bar that answered each of them would flicker.",
            "This one counts the distance travelled since you last changed direction, and acts when that passes five pixels. Distance is used, not speed, so a slow reader who drifts upward gets the bar back just as a hasty one does.",
        ],
    ),
    (
        "moves",
        "When the page moves by itself",
        &[
            "An image loads above you and the browser adjusts the position to keep your place. The address bar folds away. The page bounces at its end. Each of these looks like scrolling, and none of it is yours.",
            "Before the bar changes, it checks whether the page changed size in a way that explains the move. If so, it stays as it is. Going back through history, or following a link within the page, shows it.",
        ],
    ),
    (
        "keyboard",
        "The keyboard comes first",
        &[
            "Press Shift+Tab until focus reaches the header. It appears at once, the page stays where it was, and it remains until focus has left. An open menu holds it in the same way.",
            "Links to headings land below the bar, never beneath it. If you have asked your system for less motion, the bar changes place without sliding.",
        ],
    ),
    (
        "core",
        "One core, next to the scroll",
        &[
            "Whether the bar shows is decided by a small Rust state machine with no knowledge of the page. In a browser it is part of the app. In a desktop or mobile webview, a copy of it runs inside the page as WebAssembly.",
            "That matters on a phone, where an app's own code may be paused until your finger lifts. The bar keeps answering, and the app hears of each change afterwards, in order.",
        ],
    ),
    (
        "cost",
        "Nothing to do, most of the time",
        &[
            "While you scroll steadily in one direction, nothing renders and no message is sent. The page reads one number, the core finds that nothing has changed, and the frame goes on.",
            "The browser does the moving. The bar is a sticky element that first leaves with the content, and afterwards slides on the compositor.",
        ],
    ),
];

#[component]
pub fn Article() -> Element {
    rsx! {
        for (id, heading, paragraphs) in PARTS {
            h2 { id: *id, "{heading}" }
            for paragraph in *paragraphs {
                p { "{paragraph}" }
            }
        }
    }
}

/// The article's paragraphs alone, to fill a sample.
#[component]
pub fn Filler(#[props(default = 12)] count: usize) -> Element {
    let paragraphs = PARTS.iter().flat_map(|part| part.2).cycle().take(count);
    rsx! {
        div { class: "filler",
            for paragraph in paragraphs { p { "{paragraph}" } }
        }
    }
}
