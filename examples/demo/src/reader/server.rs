//! Made-up stories, behind a network that the app is given.

use dioxus::prelude::*;
use std::io::Result;
use std::pin::Pin;
use std::rc::Rc;
use std::time::Duration;

pub const PAGE: usize = 8;
pub const TOPICS: [&str; 7] =
    ["Harbour", "Orchard", "Library", "Market", "Railway", "Meadow", "Lighthouse"];
const EVENTS: [&str; 5] = [
    "reopens after a long winter",
    "gets its clock back",
    "welcomes a family of swifts",
    "is painted, and nobody agrees on the colour",
    "turns one hundred",
];
const SENTENCES: [&str; 4] = [
    "People came early, and stayed until the lamps were lit.",
    "The work took three years longer than anyone had planned.",
    "A band played, a little out of tune.",
    "There will be tea on Sundays for as long as the weather holds.",
];

/// How many messages the chat had before, and how many come at a time.
const MESSAGES: u32 = 120;
const MESSAGE_PAGE: u32 = 20;

#[derive(Clone, PartialEq)]
pub struct Message {
    pub id: u32,
    pub is_own: bool,
    pub text: String,
}

/// Carries one request, which it is given the name of.
pub type Network = Rc<dyn Fn(String) -> Pin<Box<dyn Future<Output = Result<()>>>>>;

pub async fn sleep(milliseconds: u64) {
    #[cfg(target_arch = "wasm32")]
    gloo_timers::future::sleep(Duration::from_millis(milliseconds)).await;
    #[cfg(not(target_arch = "wasm32"))]
    tokio::time::sleep(Duration::from_millis(milliseconds)).await;
}

pub fn headline(id: u32) -> String {
    format!("{} {}", TOPICS[id as usize % TOPICS.len()], EVENTS[id as usize % EVENTS.len()])
}

pub fn text(id: u32, sentences: usize) -> String {
    let all = SENTENCES.iter().cycle().skip(id as usize % SENTENCES.len());
    Vec::from_iter(all.take(sentences).copied()).join(" ")
}

fn matching(words: &str, first: u32) -> Vec<u32> {
    let has_words = |&id: &u32| headline(id).to_lowercase().contains(&words.trim().to_lowercase());
    (1..=first).rev().filter(has_words).take(PAGE).collect()
}

/// Each story is a number, and newer ones are greater.
#[derive(Clone, Copy)]
pub struct Server {
    network: CopyValue<Network>,
    newest: CopyValue<u32>,
}

impl Server {
    pub fn new(network: Network) -> Self {
        Self { network: CopyValue::new(network), newest: CopyValue::new(200) }
    }

    pub fn publish(mut self, count: u32) {
        *self.newest.write() += count;
    }

    /// The first page of stories whose headline has `words`. There are always some new ones.
    pub async fn refresh(self, words: &str) -> Result<Vec<u32>> {
        self.ask(format!("refresh {}", self.newest)).await?;
        let is_found = |newest| matching(words, newest).first() == Some(&newest);
        let newest = self.newest.cloned();
        self.publish((2..40).find(|count| is_found(newest + count)).unwrap_or(2));
        Ok(matching(words, self.newest.cloned()))
    }

    /// The next page of stories whose headline has `words`, after the story `last`.
    pub async fn page(self, words: &str, last: Option<u32>) -> Result<Vec<u32>> {
        let first = last.map_or(self.newest.cloned(), |id| id - 1);
        self.ask(format!("stories {words:?} from {first}")).await?;
        Ok(matching(words, first))
    }

    pub async fn story(self, id: u32) -> Result<Vec<String>> {
        self.ask(format!("story {id}")).await?;
        Ok((0..12)
            .map(|part| format!("{}. {}", part + 1, text(id.wrapping_add(part), 4)))
            .collect())
    }

    /// The messages that come before the message `next`.
    pub async fn messages(self, next: Option<u32>) -> Result<Vec<Message>> {
        let next = next.unwrap_or(MESSAGES + 1);
        self.ask(format!("messages before {next}")).await?;
        let message = |id: u32| {
            let is_own = id % 2 == 1;
            Message {
                id,
                is_own,
                text: if is_own {
                    format!("{}?", headline(id))
                } else {
                    text(id, 1 + id as usize % 3)
                },
            }
        };
        Ok((next.saturating_sub(MESSAGE_PAGE).max(1)..next).map(message).collect())
    }

    /// Gives `on_word` each word of the reply to a message.
    pub async fn reply(self, id: u32, mut on_word: impl FnMut(&str)) -> Result<()> {
        self.ask(format!("reply to {id}")).await?;
        for word in text(id, 6).split_inclusive(' ') {
            on_word(word);
            sleep(35).await;
        }
        Ok(())
    }

    async fn ask(self, request: String) -> Result<()> {
        self.network.cloned()(request).await
    }
}
