//! Guards the promise that released programs keep working, in three ways. cargo-semver-checks compares
//! the Rust API with the latest release. It can't see types or defaults, so `api/props.txt` lists those, and
//! only ever grows. And the programs in `api/released` never change.

use crate::manual::Kit;
use crate::setup;
use crate::shell::{Run, command, files, hash, prepend_path, step};
use anyhow::{Result, ensure};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

const SNAPSHOT: &str = "api/props.txt";
const SEMVER_CHECKS_VERSION: &str = "0.51.0";

/// The latest release. It has all that the earlier ones had.
const RELEASE_COMMIT: &str = "c7e1e67";

/// Each release's programs, and their hash. A new release adds a row.
const RELEASED_PROGRAMS: [(&str, &str); 3] = [
    ("api/released/src/first", "b28e34db56ded525"),
    ("api/released/src/second", "406ae806821a441b"),
    ("api/released/src/third", "ed5465aa80bb445e"),
];

type Lines = BTreeSet<String>;

pub fn write() -> Result<()> {
    let now = keeping(&snapshot()?, promises()?)?;
    Ok(fs::write(SNAPSHOT, Vec::from_iter(now).join("\n") + "\n")?)
}

pub fn check() -> Result<()> {
    step("Comparing the types and defaults of props with their snapshot");
    let before = snapshot()?;
    let added = listed(keeping(&before, promises()?)?.difference(&before), '+');
    ensure!(added.is_empty(), "the API grew; if you meant that, run `cargo xtask api`:{added}");
    for (folder, expected) in RELEASED_PROGRAMS {
        let found = hash(&files(Path::new(folder))?)?;
        ensure!(
            found == expected,
            "{folder} has changed (its hash is {found}). It stands for users' programs: restore it, and change the kit"
        );
    }
    let tools = setup::cargo_tool(
        "cargo-semver-checks",
        "cargo-semver-checks",
        SEMVER_CHECKS_VERSION,
        "--locked",
    )?;
    step("Comparing the Rust API with the latest release");
    let mut semver =
        command("cargo semver-checks --package dioxus-headroom --package headroom-core");
    prepend_path(&mut semver, &[tools])?;
    semver.args(["--release-type", "minor", "--baseline-rev", RELEASE_COMMIT]).run()
}

fn snapshot() -> Result<Lines> {
    Ok(fs::read_to_string(SNAPSHOT)?.lines().map(String::from).collect())
}

fn promises() -> Result<Lines> {
    let kit = Kit::read()?;
    let mut lines = Lines::new();
    for name in kit.names() {
        lines.extend(promises_in(&name, &kit.section(&name)?));
    }
    Ok(lines)
}

/// The types, defaults and signatures in the tables of one section of the manual.
fn promises_in(owner: &str, section: &str) -> Vec<String> {
    let rows = section
        .lines()
        .filter(|line| line.starts_with("| `"))
        .map(|line| line[2..].replace('`', ""));
    rows.flat_map(|row| match Vec::from_iter(row.split(" | "))[..] {
        // A required prop may become optional, so it promises no default.
        [name, kind, "required", _] => vec![format!("{owner}.{name}: {kind}")],
        [name, kind, default, _] => {
            let default = if default == "automatic" { "none" } else { default };
            vec![format!("{owner}.{name}: {kind}"), format!("{owner}.{name} = {default}")]
        }
        [signature, ..] => vec![format!("{owner}.{signature}")],
        [] => Vec::new(),
    })
    .collect()
}

/// Gives `now` back, if it has all of `before`.
fn keeping(before: &Lines, now: Lines) -> Result<Lines> {
    let gone = listed(before.difference(&now), '-');
    ensure!(
        gone.is_empty(),
        "the kit no longer has these, which breaks programs; put them back:{gone}"
    );
    Ok(now)
}

fn listed<'a>(lines: impl Iterator<Item = &'a String>, mark: char) -> String {
    lines.map(|line| format!("\n{mark} {line}")).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prop_may_come_or_be_reworded_but_never_go_or_change_its_type_or_default() {
        let lines = |section: &str| Lines::from_iter(promises_in("Bar", section));
        let before = lines("| `gap` | `f64` | `4` | The gap. |");
        let more =
            lines("| `gap` | `f64` | `4` | Other words. |\n| `open() -> bool` | A method. |");
        assert_eq!(keeping(&before, more).unwrap().len(), 3);
        for (now, lost) in [
            ("| `gap` | `f64` | `5` | The gap. |", "\n- Bar.gap = 4"),
            ("| `gap` | `u8` | `4` | The gap. |", "\n- Bar.gap: f64"),
            ("", "\n- Bar.gap = 4\n- Bar.gap: f64"),
        ] {
            let refusal = keeping(&before, lines(now)).unwrap_err().to_string();
            assert!(refusal.ends_with(&format!("put them back:{lost}")), "{refusal}");
        }
    }
}
