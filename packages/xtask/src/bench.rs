//! `cargo xtask bench`: release builds of this kit beside the real peers.

use crate::setup::{self, node};
use crate::shell::{Run, command, step, target_dir};
use crate::{build, checks};
use anyhow::Result;

pub fn run(arguments: &[&str]) -> Result<()> {
    setup::system(&[setup::WEBVIEW, setup::CHROMIUM])?;
    setup::node_packages()?;
    for name in ["bare", "with-headroom"] {
        build::web_app(name, &format!("--package weigh --bin {name}"), "small")?;
    }
    build::web_app("fixture", "--package fixture", "small")?;
    checks::build_native_fixture()?;
    step("Measuring in Chromium");
    node("node e2e/bench/run.js")?.args(arguments).env("BUILD_DIR", target_dir()).run()?;
    step("Timing the core. An allocation would add rows to this table");
    command("cargo bench --locked --quiet --package headroom-core --bench step").run()
}
