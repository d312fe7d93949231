//! Runs the demo, with no need for dx.

use crate::shell::{Run, command, step};
use crate::{build, setup};
use anyhow::{Result, anyhow};
use std::fs;
use std::path::{Component, Path};
use tiny_http::{Header, Response, Server};

const USUAL_PORT: u16 = 8080;

const INDEX: &str = r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
<title>dioxus-headroom</title>
<link rel="icon" href="data:,">
<div id="main"></div>
<script type="module">import start from "/app.js"; start();</script>
"#;

pub fn open_window() -> Result<()> {
    setup::system(&[setup::WEBVIEW])?;
    step("Building and opening the demo");
    command("cargo run --locked --package demo --no-default-features --features desktop").run()
}

pub fn build_site() -> Result<std::path::PathBuf> {
    build::web_app("demo", "--package demo --no-default-features --features web", "dev")
}

pub fn serve(port: Option<u16>) -> Result<()> {
    let site = build_site()?;
    let listen = |port| Server::http(("127.0.0.1", port));
    let server = port.map_or_else(|| listen(USUAL_PORT).or_else(|_| listen(0)), listen);
    let server = server.map_err(|error| anyhow!("could not listen: {error}"))?;
    println!("\nThe demo is at http://{}/ (Ctrl+C stops it)", server.server_addr());
    for request in server.incoming_requests() {
        let (body, media_type) = resource(&site, request.url());
        let header =
            Header::from_bytes("Content-Type", media_type).map_err(|()| anyhow!("bad header"))?;
        // A browser that hangs up is no reason to stop.
        _ = request.respond(Response::from_data(body).with_header(header));
    }
    Ok(())
}

/// A file of the site, or else the page: every other path is one of the router's.
fn resource(site: &Path, url: &str) -> (Vec<u8>, &'static str) {
    let path = Path::new(url.split('?').next().unwrap_or_default().trim_start_matches('/'));
    let inside = path.components().all(|part| matches!(part, Component::Normal(_)));
    match inside.then(|| fs::read(site.join(path)).ok()).flatten() {
        Some(body) if path.extension().is_some_and(|extension| extension == "wasm") => {
            (body, "application/wasm")
        }
        Some(body) => (body, "text/javascript"),
        None => (INDEX.into(), "text/html"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn serves_only_what_is_in_the_site() {
        let site = crate::shell::root().join("packages/xtask/src");
        assert_eq!(resource(&site, "/demo.rs?v=1").1, "text/javascript");
        assert_eq!(resource(&site, "/../Cargo.toml").1, "text/html");
        assert_eq!(resource(&site, "/some/route").1, "text/html");
    }
}
