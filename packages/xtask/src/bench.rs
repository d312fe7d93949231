//! `cargo xtask bench`: release builds of this kit beside the real peers.

use crate::setup::{self, node};
use crate::shell::{Run, command, step, target_dir};
use crate::{build, checks};
use anyhow::Result;

pub fn run(arguments: &[&str]) -> Result<()> {
    setup::system(&[setup::WEBVIEW, setup::CHROMIUM])?;
    setup::node_packages()?;
    build_weighed_apps()?;
    build::web_app("fixture", "--package fixture", "small")?;
    checks::build_native_fixture()?;
    step("Measuring in Chromium");
    node("node e2e/bench/run.js")?.args(arguments).env("BUILD_DIR", target_dir()).run()?;
    step("Timing the core. An allocation would add rows to this table");
    command("cargo bench --locked --quiet --package headroom-core --bench step").run()
}

/// Fails if `Headroom` adds too much to an app's download.
pub fn check_size() -> Result<()> {
    setup::node_packages()?;
    build_weighed_apps()?;
    step("Weighing the download");
    node("node e2e/bench/size-check.js")?.env("BUILD_DIR", target_dir()).run()
}

fn build_weighed_apps() -> Result<()> {
    // The first call builds both, side by side.
    for name in ["bare", "with-headroom"] {
        build::web_app(name, "--package weigh", "small")?;
    }
    Ok(())
}
