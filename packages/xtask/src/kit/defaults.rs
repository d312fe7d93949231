//! The values that props and options really have when an app leaves them out.

use crate::checks::NATIVE_PACKAGES;
use crate::setup;
use crate::shell::command;
use anyhow::{Context, Result, ensure};
use std::collections::BTreeMap;
use std::process::Stdio;

pub struct Defaults(BTreeMap<String, String>);

impl Defaults {
    /// Runs the kit's test that builds each struct and prints its fields.
    pub fn measure() -> Result<Self> {
        setup::system(&[setup::WEBVIEW])?;
        let test = format!(
            "cargo test --quiet {NATIVE_PACKAGES} --lib print_defaults -- --ignored --nocapture"
        );
        let output = command(&test).stderr(Stdio::inherit()).output()?;
        ensure!(output.status.success(), "`{test}` failed");
        let printed = String::from_utf8(output.stdout)?;
        let pairs =
            printed.lines().filter_map(|line| line.strip_prefix("default ")?.split_once(" = "));
        Ok(Self(pairs.map(|(field, value)| (field.into(), value.into())).collect()))
    }

    pub fn of(&self, owner: &str, field: &str) -> Result<String> {
        let found = self.0.get(&format!("{owner}.{field}")).cloned();
        found.with_context(|| format!("add {owner} to the kit's `src/defaults.rs`"))
    }
}
