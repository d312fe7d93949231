//! Runs the demo, with no need for dx.

use crate::shell::{Run, command, step, target_dir};
use crate::{build, setup};
use anyhow::{Context, Result};
use axum::Router;
use axum::http::{HeaderValue, header::CACHE_CONTROL};
use axum::response::Html;
use axum::routing::get;
use std::net::Ipv4Addr;
use std::path::PathBuf;
use tokio::net::TcpListener;
use tower_http::services::ServeDir;
use tower_http::set_header::SetResponseHeaderLayer;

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

pub fn build_site() -> Result<PathBuf> {
    build::web_app("demo", "--package demo --no-default-features --features web", "dev")
}

pub fn take_pictures() -> Result<()> {
    setup::system(&[setup::CHROMIUM, setup::IMAGEMAGICK])?;
    setup::node_packages()?;
    build_site()?;
    step("Taking pictures");
    let mut script = setup::node("node e2e/pictures.js")?;
    script.env("BUILD_DIR", target_dir()).env("XTASK", std::env::current_exe()?).run()
}

pub fn serve(port: Option<u16>) -> Result<()> {
    // A path that is no file of the site is one of the router's.
    let files = ServeDir::new(build_site()?).fallback(get(Html(INDEX)));
    // The same address serves the next build too.
    let revalidate =
        SetResponseHeaderLayer::overriding(CACHE_CONTROL, HeaderValue::from_static("no-cache"));
    let site = Router::new().fallback_service(files).layer(revalidate);
    tokio::runtime::Runtime::new()?.block_on(async {
        let listener = listen(port).await.context("could not listen")?;
        println!("\nThe demo is at http://{}/ (Ctrl+C stops it)", listener.local_addr()?);
        Ok(axum::serve(listener, site).await?)
    })
}

/// With no port given, takes the usual one, or else any that is free.
async fn listen(port: Option<u16>) -> std::io::Result<TcpListener> {
    match TcpListener::bind((Ipv4Addr::LOCALHOST, port.unwrap_or(USUAL_PORT))).await {
        Err(_) if port.is_none() => TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await,
        bound => bound,
    }
}
