//! Stands in for a request to a server.

use std::time::Duration;

const DELAY: Duration = Duration::from_millis(900);

pub async fn round_trip() {
    #[cfg(target_arch = "wasm32")]
    gloo_timers::future::sleep(DELAY).await;
    #[cfg(not(target_arch = "wasm32"))]
    tokio::time::sleep(DELAY).await;
}
