//! A chat that opens at its newest message, follows a streamed reply and loads older messages above.

use dioxus::prelude::*;
use dioxus_headroom::{Edge, FollowEnd, LoadMore, Sticky, use_follow_end_handle};

fn main() {
    dioxus::launch(App);
}

/// Stands in for a wait on the network.
async fn pause() {
    _ = document::eval("await new Promise((done) => setTimeout(done, 30)); return true").await;
}

#[component]
pub fn App() -> Element {
    let mut oldest = use_signal(|| 80);
    let mut messages =
        use_signal(|| Vec::from_iter((80..120).map(|id| (id, format!("Message {id}")))));
    let mut draft = use_signal(String::new);
    let end = use_follow_end_handle();

    let load_older = move |()| async move {
        pause().await;
        oldest -= 20;
        messages
            .write()
            .splice(..0, (oldest()..oldest() + 20).map(|id| (id, format!("Message {id}"))));
    };
    let send = move |event: FormEvent| async move {
        event.prevent_default();
        let id = oldest() + messages.len();
        messages.extend([(id, draft.take()), (id + 1, String::new())]);
        end.scroll_to_end();
        for _ in 0..60 {
            pause().await;
            messages.write()[id + 1 - oldest()].1.push_str("Here is some more of the reply. ");
        }
    };
    rsx! {
        FollowEnd { handle: end, role: "log",
            LoadMore { edge: Edge::Top, disabled: oldest() == 0, on_load: load_older }
            for (id, text) in messages() { p { key: "{id}", id: "message-{id}", "{text}" } }
        }
        Sticky { edge: Edge::Bottom, padding: "1rem", background: "wheat",
            // Liveview can't prevent a submit, and this method loads no page.
            form { method: "dialog", onsubmit: send,
                input { aria_label: "Message", value: draft, oninput: move |event| draft.set(event.value()) }
                button { "Send" }
                if end.has_new() {
                    button { r#type: "button", onclick: move |_| end.scroll_to_end(), "New messages" }
                }
            }
        }
    }
}
