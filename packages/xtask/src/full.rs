//! The slow checks of `cargo xtask test --full`. Their browser halves are in `e2e/full`.

use crate::setup::{self, Need, on_path};
use crate::shell::{Run, cache, command, fresh_dir, prepend_path, root, step, target_dir};
use crate::wasm_toolchain::{DEBIAN_RUST, TARGET, Toolchain, has_target, use_debian_rust};
use crate::{api, bench, build, checks, next_dioxus};
use anyhow::{Context, Result, bail};
use std::fs;
use std::path::{Path, PathBuf};

pub const PARTS: [&str; 10] =
    ["size", "semver", "slow", "peers", "outside", "next", "dx", "mobile", "firefox", "webkit"];
const DX_VERSION: &str = "0.7.10";

const FIREFOX: Need = Need {
    what: "Firefox",
    debian_packages: "firefox-esr",
    is_met: || on_path("firefox-esr") || on_path("firefox"),
};

pub fn run(part: &str) -> Result<()> {
    match part {
        "size" => bench::check_size(),
        "semver" => api::check_semver(),
        "peers" => checks::playwright()?.env("FULL", "1").args(["--project=full", "peers"]).run(),
        "slow" => {
            let projects = ["--project=web-slow", "--project=desktop-slow", "--project=phone-slow"];
            checks::playwright()?.env("FULL", "1").args(projects).run()
        }
        "outside" => outside_apps(),
        "next" => next_dioxus::check(),
        "dx" => dx(),
        "mobile" => {
            mobile_builds()?;
            checks::playwright()?.env("FULL", "1").arg("--project=mobile-slow").run()
        }
        "firefox" => {
            setup::system(&[FIREFOX])?;
            checks::playwright()?.env("FULL", "1").arg("--project=firefox").run()
        }
        "webkit" => checks::playwright()?.env("FULL", "1").arg("--project=webkit").run(),
        other => bail!("no slow check called {other}; there are {PARTS:?}"),
    }
}

/// Builds a new user's app outside the checkout, from the packaged crates and from a git URL.
fn outside_apps() -> Result<()> {
    let mut playwright = checks::playwright()?;
    let toolchain = Toolchain::ensure()?;
    let home = fresh_dir(cache().join("outside"))?;
    step("Packaging the public crates");
    command(
        "cargo package --locked --allow-dirty --package headroom-core --package dioxus-headroom",
    )
    .run()?;
    let version = env!("CARGO_PKG_VERSION");
    for name in ["headroom-core", "dioxus-headroom"] {
        command("tar -xzf")
            .arg(target_dir().join(format!("package/{name}-{version}.crate")))
            .current_dir(&home)
            .run()?;
    }
    let packaged = format!(
        "dioxus-headroom = {{ path = \"../dioxus-headroom-{version}\" }}\n\
         [patch.crates-io]\nheadroom-core = {{ path = \"../headroom-core-{version}\" }}"
    );
    let from_git = format!("dioxus-headroom = {{ git = \"file://{}\" }}", root().display());
    let no_node = failing_programs(&home, &["node", "npm", "npx"])?;

    for (name, dependency) in [("packaged", packaged), ("git", from_git)] {
        step(&format!("Building an outside app ({name}) for web and desktop, with no Node"));
        let app = fresh_dir(home.join(name))?;
        let manifest = fs::read_to_string("e2e/full/outside-app/manifest.toml")?;
        fs::write(app.join("Cargo.toml"), manifest.replace("# the kit", &dependency))?;
        fs::copy("e2e/full/outside-app/main.rs", app.join("main.rs"))?;
        // The same versions, so that the build cache and this wasm-bindgen serve.
        fs::copy("Cargo.lock", app.join("Cargo.lock"))?;
        // Debian's cargo, which may do the web build, can't always clone.
        command("cargo fetch").current_dir(&app).run()?;
        for (mut cargo, feature) in
            [(toolchain.cargo("build")?, "web"), (command("cargo build"), "desktop")]
        {
            prepend_path(&mut cargo, std::slice::from_ref(&no_node))?;
            cargo.args(["--features", feature]).current_dir(&app).run()?;
        }
        build::bind(
            &toolchain.target_dir().join(TARGET).join("debug/outside.wasm"),
            app.join("site"),
        )?;
        fs::copy(target_dir().join("debug/outside"), app.join("window"))?;
    }
    playwright.env("FULL", "1").env("OUTSIDE", home);
    playwright.args(["--project=full", "outside"]).run()
}

fn failing_programs(home: &Path, names: &[&str]) -> Result<PathBuf> {
    let folder = fresh_dir(home.join("missing"))?;
    for name in names {
        command("ln -s").arg(which::which("false")?).arg(folder.join(name)).run()?;
    }
    Ok(folder)
}

fn dx() -> Result<()> {
    let mut playwright = checks::playwright()?;
    let id =
        command("cargo pkgid wasm-bindgen").read().context("wasm-bindgen is not in Cargo.lock")?;
    let bindgen_version = id.rsplit('@').next().unwrap_or_default();
    setup::cargo_tool("dx", "dioxus-cli", DX_VERSION, "--locked")?;
    // wasm-bindgen-cli's own lock file does not resolve.
    let tools = setup::cargo_tool("wasm-bindgen", "wasm-bindgen-cli", bindgen_version, "")?;
    Toolchain::ensure()?.equip(&mut playwright)?;
    prepend_path(&mut playwright, &[tools])?;
    playwright.env("NO_DOWNLOADS", "1").env("DX_TELEMETRY_ENABLED", "false");
    playwright.env("FULL", "1").args(["--project=full", "--workers=1", "dx"]).run()
}

/// Type-checks only: there is no SDK, emulator or device here.
fn mobile_builds() -> Result<()> {
    for target in ["aarch64-linux-android", "aarch64-apple-ios"] {
        step(&format!("Type-checking the mobile recipe for {target}"));
        let check = format!(
            "check --locked --package recipes --bin mobile --features mobile --target {target}"
        );
        let mut cargo = command(&format!("cargo {check}"));
        if !has_target("rustc", target) {
            setup::system(&[DEBIAN_RUST])?;
            cargo = command(&format!("/usr/bin/cargo {check} -Zbuild-std=std,panic_abort"));
            use_debian_rust(&mut cargo)?;
            cargo.env("RUSTC_BOOTSTRAP", "1");
        }
        if target.contains("ios") {
            // Keeps build scripts from asking for Xcode.
            cargo.env("DOCS_RS", "1");
        }
        cargo.env("CARGO_TARGET_DIR", target_dir().join("mobile")).run()?;
    }
    Ok(())
}
