//! Stands in for requests to a server.

use crate::reader::{Network, sleep};
use std::cell::RefCell;
use std::collections::HashSet;
use std::io::Error;
use std::rc::Rc;

/// In milliseconds.
const DELAY: u64 = 900;
const CACHE_DELAY: u64 = 40;
const FAILS_EVERY: usize = 5;

pub async fn round_trip() {
    sleep(DELAY).await;
}

/// A new request is slow, and some fail once. One that was made before is quick, as from a cache.
pub fn unreliable() -> Network {
    let known = RefCell::new(HashSet::new());
    Rc::new(move |request| {
        let is_new = known.borrow_mut().insert(request);
        let fails = is_new && known.borrow().len().is_multiple_of(FAILS_EVERY);
        Box::pin(async move {
            sleep(if is_new { DELAY } else { CACHE_DELAY }).await;
            if fails { Err(Error::other("the server did not answer")) } else { Ok(()) }
        })
    })
}
