//! Guards the promise that released programs keep working. The snapshots in `api` only ever grow,
//! and the programs in `api/released` never change.

mod surface;

use crate::shell::{files, hash, step};
use anyhow::{Result, ensure};
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

const CRATES: [&str; 2] = ["dioxus-headroom", "headroom-core"];

/// Each release's programs, and their hash. A new release adds a row.
const RELEASED_PROGRAMS: [(&str, &str); 2] = [
    ("api/released/src/first", "b28e34db56ded525"),
    ("api/released/src/second", "406ae806821a441b"),
];

type Lines = BTreeSet<String>;

pub fn write() -> Result<()> {
    // All are read first, so that a refusal leaves every snapshot as it was.
    for (name, now) in CRATES.iter().zip(CRATES.map(grown).into_iter().collect::<Result<Vec<_>>>()?)
    {
        fs::write(snapshot_path(name), Vec::from_iter(now).join("\n") + "\n")?;
    }
    Ok(())
}

pub fn check() -> Result<()> {
    step("Comparing the public API with its snapshot");
    for name in CRATES {
        let added = listed(grown(name)?.difference(&snapshot(name)?), '+');
        ensure!(
            added.is_empty(),
            "{name}'s API grew; if you meant that, run `cargo xtask api`:{added}"
        );
    }
    for (folder, expected) in RELEASED_PROGRAMS {
        let found = hash(&files(Path::new(folder))?)?;
        ensure!(
            found == expected,
            "{folder} has changed (its hash is {found}). It stands for users' programs: restore it, and change the kit"
        );
    }
    Ok(())
}

fn snapshot_path(name: &str) -> String {
    format!("api/{name}.txt")
}

fn snapshot(name: &str) -> Result<Lines> {
    Ok(fs::read_to_string(snapshot_path(name))?.lines().map(String::from).collect())
}

/// A crate's API as it is now, if that keeps all of its snapshot.
fn grown(name: &str) -> Result<Lines> {
    keeping(name, &snapshot(name)?, surface::read(name)?)
}

fn keeping(name: &str, before: &Lines, mut now: Lines) -> Result<Lines> {
    // Such a line names a private module. What it exported has lines of its own.
    now.extend(before.iter().filter(|line| line.ends_with("::*")).cloned());
    // A required prop may become optional.
    let relaxed = before.iter().filter(|line| now.contains(&format!("{line} props(default)")));
    now.extend(Vec::from_iter(relaxed.cloned()));
    let gone = listed(before.difference(&now), '-');
    ensure!(
        gone.is_empty(),
        "{name} no longer has these, which breaks programs; put them back:{gone}"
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
    fn a_snapshot_may_grow_but_never_lose_or_change_a_line() {
        let lines = |all: &[&str]| all.iter().map(|line| line.to_string()).collect::<Lines>();
        let before = lines(&["fn a()", "fn b(u8)"]);
        let more = lines(&["fn a()", "fn b(u8)", "fn c()"]);
        assert_eq!(keeping("kit", &before, more.clone()).unwrap(), more);
        for now in [lines(&["fn a()"]), lines(&["fn a()", "fn b(u16)"])] {
            let refusal = keeping("kit", &before, now).unwrap_err().to_string();
            assert!(refusal.ends_with("put them back:\n- fn b(u8)"), "{refusal}");
        }
    }
}
