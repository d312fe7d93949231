//! A chat with the news desk, whose replies come word by word.

use super::Server;
use super::server::Message;
use dioxus::prelude::*;
use dioxus_headroom::{Edge, FollowEnd, LoadMore, Sticky, use_follow_end_handle};

/// It is kept above the routes, so that a reply goes on while the reader is elsewhere.
#[derive(Clone, Copy)]
struct Conversation {
    messages: Signal<Vec<Message>>,
    send: Callback<String>,
}

pub fn use_conversation_provider() {
    let (server, mut messages) = (use_context::<Server>(), use_signal(Vec::<Message>::new));
    let send = use_callback(move |text| {
        let id = messages.last().map_or(0, |last| last.id) + 1;
        let reply = Message { id: id + 1, is_own: false, text: String::new() };
        messages.extend([Message { id, is_own: true, text }, reply]);
        let mut append = move |words: &str| {
            let mut messages = messages.write();
            messages
                .iter_mut()
                .rfind(|each| each.id == id + 1)
                .into_iter()
                .for_each(|reply| reply.text += words);
        };
        spawn(async move {
            if server.reply(id, &mut append).await.is_err() {
                append("The desk did not answer. Please ask again.");
            }
        });
    });
    use_context_provider(|| Conversation { messages, send });
}

pub fn Chat() -> Element {
    let (server, Conversation { mut messages, send }) = (use_context::<Server>(), use_context());
    let mut draft = use_signal(String::new);
    let end = use_follow_end_handle();
    let oldest = move || messages.first().map(|first| first.id);
    let load_older = move |()| async move {
        let older = server.messages(oldest()).await?;
        messages.write().splice(..0, older);
        Ok(())
    };
    let onsubmit = move |event: FormEvent| {
        event.prevent_default();
        if !draft.read().trim().is_empty() {
            send(draft.take());
            end.scroll_to_end();
        }
    };
    rsx! {
        FollowEnd { class: "reader-chat", handle: end, role: "log", aria_label: "Messages",
            LoadMore { class: "reader-note", edge: Edge::Top, disabled: oldest() == Some(1), on_load: load_older,
                if oldest() == Some(1) { "This is where it began." } else { "Loading…" }
            }
            for message in messages() { Bubble { key: "{message.id}", message } }
        }
        Sticky { class: "reader-composer", edge: Edge::Bottom,
            if end.has_new() {
                button { class: "reader-new", onclick: move |_| end.scroll_to_end(), "New messages ↓" }
            }
            // Liveview can't prevent a submit, and this method loads no page.
            form { method: "dialog", onsubmit,
                input { aria_label: "Message", placeholder: "Ask the desk", value: draft, oninput: move |event| draft.set(event.value()) }
                button { disabled: oldest().is_none(), "Send" }
            }
        }
    }
}

#[component]
fn Bubble(message: Message) -> Element {
    rsx! {
        p { class: "reader-message", class: if message.is_own { "own" }, id: "message-{message.id}",
            if message.text.is_empty() { "…" } else { "{message.text}" }
        }
    }
}
