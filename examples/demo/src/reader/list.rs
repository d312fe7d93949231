//! A list of stories that grows by the page, as the feed and the search both have.

use super::Server;
use super::server::PAGE;
use dioxus::prelude::*;

#[derive(Clone, Copy)]
pub struct StoryList {
    server: Server,
    /// What each headline has in it.
    pub words: Signal<String>,
    pub ids: Signal<Vec<u32>>,
    pub is_all: Signal<bool>,
}

pub fn use_story_list(words: &str) -> StoryList {
    StoryList {
        server: use_context(),
        words: use_signal(|| words.to_string()),
        ids: use_signal(Vec::new),
        is_all: use_signal(|| false),
    }
}

impl StoryList {
    /// Asks for what follows the stories that it has, so a call too many loses nothing.
    pub async fn load_more(mut self) -> Result<()> {
        let (words, last) = (self.words.peek().clone(), self.ids.peek().last().copied());
        let page = self.server.page(&words, last).await?;
        self.is_all.set(page.len() < PAGE);
        self.ids.extend(page);
        Ok(())
    }

    pub fn replace(mut self, page: Vec<u32>) {
        self.is_all.set(page.len() < PAGE);
        self.ids.set(page);
    }

    pub fn start_again(mut self, words: String) {
        self.words.set(words);
        self.ids.clear();
        self.is_all.set(false);
    }
}
