//! Guards the promise that released programs keep working, in three ways. cargo-semver-checks compares
//! the Rust API with the latest release. It can't see types or defaults, so `api/props.txt` lists those, and
//! only ever grows. And the programs in `api/released` never change.

use crate::kit::{self, Entry, Input};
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
    Ok(())
}

/// Not among the usual checks, as its tool takes longer to build than they take to run.
pub fn check_semver() -> Result<()> {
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
    Ok(kit::entries()?.iter().flat_map(promises_of).collect())
}

/// The types, defaults and signatures of one component or hook.
fn promises_of(Entry { name: owner, inputs, handle, .. }: &Entry) -> Lines {
    let mut lines = Lines::new();
    for Input { name, kind, default, .. } in inputs {
        lines.insert(format!("{owner}.{name}: {kind}"));
        // A required prop may become optional, so it promises no default.
        lines.extend(default.iter().map(|default| format!("{owner}.{name} = {default}")));
    }
    let methods = handle.iter().flat_map(|handle| &handle.methods);
    lines.extend(methods.map(|method| format!("{owner}.{}", method.signature)));
    lines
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

    fn bar(props: &[(&str, &str, &str)]) -> Lines {
        let inputs = props.iter().map(|&(name, kind, default)| Input {
            name: name.into(),
            kind: kind.into(),
            default: Some(default.into()),
            docs: Vec::new(),
            shared_with: None,
        });
        promises_of(&Entry {
            name: "Bar".into(),
            docs: Vec::new(),
            inputs: inputs.collect(),
            handle: None,
        })
    }

    #[test]
    fn a_prop_may_come_but_never_go_or_change_its_type_or_default() {
        let before = bar(&[("gap", "f64", "4")]);
        let more = bar(&[("gap", "f64", "4"), ("open", "bool", "off")]);
        assert_eq!(keeping(&before, more).unwrap().len(), 4);
        for (now, lost) in [
            (bar(&[("gap", "f64", "5")]), "\n- Bar.gap = 4"),
            (bar(&[("gap", "u8", "4")]), "\n- Bar.gap: f64"),
            (bar(&[]), "\n- Bar.gap = 4\n- Bar.gap: f64"),
        ] {
            let refusal = keeping(&before, now).unwrap_err().to_string();
            assert!(refusal.ends_with(&format!("put them back:{lost}")), "{refusal}");
        }
    }
}
