//! Builds the kit and the fixture, unchanged, against the newest Dioxus 0.8, and runs the main specs on them.

use crate::shell::{Run, cache, command, files, fresh_dir, step, target_dir};
use crate::wasm_toolchain::{TARGET, Toolchain};
use crate::{build, checks};
use anyhow::{Context, Result, ensure};
use std::fs;
use std::path::Path;

/// Any alpha from this one on, and the release once there is one.
const NEXT: &str = "0.8.0-alpha.0";
const PACKAGES: [&str; 3] = ["packages/dioxus-headroom", "packages/headroom-core", "e2e/fixture"];
/// What the fixture includes from outside its package.
const INCLUDED: [&str; 3] = ["examples/demo/src/reader", "examples/recipes/src/bin", "registry"];
/// The chief specs of each family, and those about what all components share.
const SPECS: &str = r"/(header|sticky|contents|history|places|menus|tab-bar|load-more|regular|lifecycle|first-paint|handles)\.spec";

pub fn check() -> Result<()> {
    let mut playwright = checks::playwright()?;
    let toolchain = Toolchain::ensure()?;
    let home = fresh_dir(cache().join("next"))?;
    let workspace = home.join("workspace");
    copy_workspace(&workspace)?;
    command("cargo fetch").current_dir(&workspace).run()?;
    let id = command("cargo pkgid dioxus-core")
        .current_dir(&workspace)
        .read()
        .context("there is not just one Dioxus")?;
    let version = id.rsplit('@').next().unwrap_or_default();
    ensure!(version.starts_with("0.8"), "cargo chose Dioxus {version}");

    step(&format!(
        "Trying the one workaround that relies on `derive(Props)`, against Dioxus {version}"
    ));
    command("cargo test --workspace --test super_into_shadow --features fixture/next-dioxus")
        .current_dir(&workspace)
        .run()?;
    step(&format!("Building the fixture against Dioxus {version}, for web and desktop"));
    toolchain.cargo("build --package fixture")?.current_dir(&workspace).run()?;
    command("cargo build --workspace --bin fixture --features fixture/next-dioxus")
        .current_dir(&workspace)
        .run()?;
    // The specs find their builds in a folder that is laid out as the build cache is.
    build::bind(
        &toolchain.target_dir().join(TARGET).join("debug/fixture.wasm"),
        home.join("web/dev/fixture"),
    )?;
    fs::copy(target_dir().join("debug/fixture"), fresh_dir(home.join("debug"))?.join("fixture"))?;
    // The usual checks leave some of these specs to the slow projects.
    let projects = ["web", "desktop", "desktop-slow", "phone", "phone-slow"]
        .map(|name| format!("--project={name}"));
    playwright.env("BUILD_DIR", home).env("FULL", "1").args(projects).arg(SPECS).run()
}

/// Copies the two public crates and the fixture, with only their manifests changed.
fn copy_workspace(to: &Path) -> Result<()> {
    // With the lock file, all but Dioxus keeps its version, so that the build cache and this wasm-bindgen serve.
    for source in PACKAGES.iter().chain(&INCLUDED).chain(&["Cargo.toml", "Cargo.lock"]) {
        for path in files(Path::new(source))? {
            fs::create_dir_all(to.join(&path).parent().unwrap_or(to))?;
            if path.ends_with("Cargo.toml") {
                fs::write(to.join(&path), with_next_dioxus(&fs::read_to_string(&path)?))?;
            } else {
                fs::copy(&path, to.join(&path))?;
            }
        }
    }
    Ok(())
}

fn with_next_dioxus(manifest: &str) -> String {
    let lines = manifest.lines().map(|line| match line.split_once(" = ") {
        Some(("members", _)) => format!("members = {PACKAGES:?}"),
        Some(("default-members", _)) => String::new(),
        Some((name, _)) if name.starts_with("dioxus") => {
            let parts =
                line.split('"').map(|part| if part.starts_with("0.7") { NEXT } else { part });
            Vec::from_iter(parts).join("\"")
        }
        _ => line.into(),
    });
    Vec::from_iter(lines).join("\n")
}
