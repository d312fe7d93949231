//! Builds the kit's sources, unchanged, against the newest Dioxus 0.8, and runs a header on them.

use crate::shell::{Run, cache, command, files, fresh_dir, step, target_dir};
use crate::wasm_toolchain::{TARGET, Toolchain};
use crate::{build, checks};
use anyhow::{Context, Result, ensure};
use std::fs;
use std::path::Path;

/// Any alpha from this one on, and the release once there is one.
const NEXT: &str = "0.8.0-alpha.0";

pub fn check() -> Result<()> {
    let mut playwright = checks::playwright()?;
    let toolchain = Toolchain::ensure()?;
    let home = cache().join("next");
    let app = fresh_dir(home.join("next"))?;
    copy_kit(&fresh_dir(home.join("kit"))?)?;
    let manifest = fs::read_to_string("e2e/full/outside-app/manifest.toml")?
        .replace("dioxus = \"0.7\"", &format!("dioxus = \"{NEXT}\""))
        .replace("# the kit", "dioxus-headroom = { path = \"../kit/packages/dioxus-headroom\" }");
    fs::write(app.join("Cargo.toml"), manifest)?;
    fs::copy("e2e/full/outside-app/main.rs", app.join("main.rs"))?;
    // All else keeps its version, so that the build cache and this wasm-bindgen serve.
    fs::copy("Cargo.lock", app.join("Cargo.lock"))?;
    command("cargo fetch").current_dir(&app).run()?;
    let id = command("cargo pkgid dioxus-core")
        .current_dir(&app)
        .read()
        .context("there is not just one Dioxus")?;
    let version = id.rsplit('@').next().unwrap_or_default();
    ensure!(version.starts_with("0.8"), "cargo chose Dioxus {version}");

    step(&format!("Building a header against Dioxus {version}, for web and desktop"));
    toolchain.cargo("build --features web")?.current_dir(&app).run()?;
    command("cargo build --features desktop").current_dir(&app).run()?;
    build::bind(&toolchain.target_dir().join(TARGET).join("debug/outside.wasm"), app.join("site"))?;
    fs::copy(target_dir().join("debug/outside"), app.join("window"))?;
    playwright.env("FULL", "1").env("OUTSIDE", home).env("OUTSIDE_APPS", "next");
    playwright.args(["--project=full", "outside"]).run()
}

/// Copies the two public crates, with only their manifests changed.
fn copy_kit(to: &Path) -> Result<()> {
    for package in ["packages/dioxus-headroom", "packages/headroom-core"] {
        for path in files(Path::new(package))? {
            fs::create_dir_all(to.join(&path).parent().unwrap_or(to))?;
            fs::copy(&path, to.join(&path))?;
        }
    }
    for manifest in ["Cargo.toml", "packages/dioxus-headroom/Cargo.toml"] {
        let text = fs::read_to_string(manifest)?;
        let lines = text.lines().map(|line| match line.split_once(" = ") {
            Some(("members" | "default-members", _)) => String::new(),
            Some(("dioxus" | "dioxus-router", _)) => {
                let parts =
                    line.split('"').map(|part| if part.starts_with("0.7") { NEXT } else { part });
                Vec::from_iter(parts).join("\"")
            }
            _ => line.into(),
        });
        fs::write(to.join(manifest), Vec::from_iter(lines).join("\n"))?;
    }
    Ok(())
}
