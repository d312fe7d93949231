//! The shell has one pull for every screen. The screen that is showing says what it refreshes.

use super::Server;
use dioxus::prelude::*;

#[derive(Clone, PartialEq)]
struct Screen {
    words: String,
    show_newest: Callback<Vec<u32>>,
}

#[derive(Clone, Copy)]
pub struct Refresher {
    server: Server,
    screen: CopyValue<Option<Screen>>,
}

pub fn use_refresher_provider() -> Refresher {
    let server = use_context();
    use_context_provider(|| Refresher { server, screen: CopyValue::new(None) })
}

impl Refresher {
    /// The old stories stay until the new ones have come, and if they never do.
    pub async fn refresh(self) -> Result<()> {
        let Some(screen) = self.screen.cloned() else { return Ok(()) };
        let page = self.server.refresh(&screen.words).await?;
        // The reader may have left the screen meanwhile, or searched for something else.
        if self.screen.read().as_ref() == Some(&screen) {
            screen.show_newest.call(page);
        }
        Ok(())
    }
}

/// While the caller is mounted, a refresh gives it the newest stories that have `words`.
pub fn use_refresh(words: String, show_newest: impl FnMut(Vec<u32>) + 'static) {
    let Refresher { mut screen, .. } = use_context();
    let show_newest = use_callback(show_newest);
    screen.set(Some(Screen { words, show_newest }));
    use_drop(move || {
        // The next screen mounts before this one goes.
        if let Ok(mut screen) = screen.try_write() {
            screen.take_if(|screen| screen.show_newest == show_newest);
        }
    });
}
