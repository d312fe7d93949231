//! `cargo xtask test`: quick checks first, browsers last.

use crate::setup::{self, node};
use crate::shell::{Run, command, own_target_dir, step, target_dir};
use crate::wasm_toolchain::Toolchain;
use crate::{api, bench, build, demo, generate, imports, manual};
use anyhow::{Result, bail};
use std::env::current_exe;
use std::process::Command;

fn prepare() -> Result<()> {
    setup::system(&[setup::WEBVIEW, setup::CHROMIUM, setup::VIRTUAL_DISPLAY])?;
    setup::node_packages()
}

pub const PARTS: [&str; 7] = ["generated", "lint", "script", "rust", "api", "manual", "browser"];

/// Native builds all choose these packages, so that they have the same features and share their dependencies.
/// xtask has been built already, with features of its own.
pub const NATIVE_PACKAGES: &str = "--locked --workspace --exclude xtask";

pub fn run(part: &str) -> Result<()> {
    match part {
        "generated" => generate::check(),
        "api" => api::check(),
        "manual" => manual::check(),
        "lint" => lint(),
        "script" => script_tests(),
        "rust" => rust_tests(),
        // One of the slow checks, whose command was released without `--full`.
        "size" => bench::check_size(),
        "browser" => end_to_end(&[]),
        other => bail!("no check called {other}; there are {PARTS:?}"),
    }
}

fn lint() -> Result<()> {
    prepare()?;
    let web = Toolchain::ensure()?;
    imports::check()?;
    step("Formatting, lints and types");
    command("cargo fmt --all --check").run()?;
    node("prettier --check packages/**/*.{ts,mjs,css} e2e/**/*.{js,css} assets/*.css registry/**/*.css examples/demo/**/*.css")?.run()?;
    node("oxlint --deny-warnings")?.run()?;
    node("tsc")?.run()?;
    command("cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    // `rsx!` expands otherwise in a release build, and may then fail to infer a type.
    let as_released = ["--", "-D", "warnings", "-C", "debug-assertions=off"];
    web.cargo("clippy --locked --workspace --exclude xtask")?.args(as_released).run()
}

fn script_tests() -> Result<()> {
    setup::node_packages()?;
    step("Unit tests of the page script");
    node("playwright test --config e2e/unit")?.env("BUILD_DIR", target_dir()).run()
}

fn rust_tests() -> Result<()> {
    setup::system(&[setup::WEBVIEW])?;
    step("Rust tests and documentation");
    command(&format!("cargo test {NATIVE_PACKAGES}")).run()?;
    command("cargo test --locked --package xtask")
        .env("CARGO_TARGET_DIR", own_target_dir()?)
        .run()?;
    let document = "cargo doc --locked --no-deps --package dioxus-headroom --package headroom-core";
    command(document).env("RUSTDOCFLAGS", "-D warnings").run()
}

pub fn end_to_end(arguments: &[&str]) -> Result<()> {
    playwright()?.args(arguments).run()
}

/// Builds the apps that the browser tests drive, and returns the command that runs the tests.
pub fn playwright() -> Result<Command> {
    prepare()?;
    build::web_app("fixture", "--package fixture --bin fixture", "dev")?;
    demo::build_site()?;
    build::web_app("tailwind-recipe", "--package tailwind-recipe --features web", "dev")?;
    build_native_fixture()?;
    step("Browser and webview tests");
    let mut playwright = node("playwright test --config e2e")?;
    playwright.env("BUILD_DIR", target_dir()).env("XTASK", current_exe()?);
    Ok(playwright)
}

pub fn build_native_fixture() -> Result<()> {
    step("Building the fixture for desktop, liveview and the server");
    command(&format!("cargo build {NATIVE_PACKAGES} --bin fixture")).run()
}
