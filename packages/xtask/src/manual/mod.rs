//! Writes the manual's reference sections from the kit's source, so that they can't drift from it.
//!
//! A page asks for one with `<!-- reference: NAME -->` and `<!-- end -->`, each on a line of its own.

mod reference;
mod warnings;

use crate::kit;
use crate::shell::{files, step};
use anyhow::{Context, Result, ensure};
use std::fs;
use std::path::{Path, PathBuf};

const START: &str = "<!-- reference: ";
const END: &str = "<!-- end -->";

pub fn write() -> Result<()> {
    pages()?.into_iter().try_for_each(|(path, text)| Ok(fs::write(path, text)?))
}

pub fn check() -> Result<()> {
    step("Checking that the manual matches the source");
    for (path, text) in pages()? {
        ensure!(
            read(&path)? == text,
            "{} is out of date: run `cargo xtask manual`",
            path.display()
        );
    }
    warnings::check(&read(Path::new("docs/troubleshooting.md"))?)
}

fn read(path: &Path) -> Result<String> {
    Ok(fs::read_to_string(path)?.replace('\r', ""))
}

/// Each page, as it should be.
fn pages() -> Result<Vec<(PathBuf, String)>> {
    let entries = kit::entries()?;
    let mut untaught = Vec::from_iter(entries.iter().map(|entry| &entry.name));
    let mut pages = Vec::new();
    for path in files(Path::new("docs"))? {
        let text = fill(&read(&path)?, |name| {
            untaught.retain(|other| *other != name);
            let entry = entries.iter().find(|entry| entry.name == name);
            let section = entry.context("there is no such thing").and_then(reference::section);
            section.with_context(|| format!("the section on {name}"))
        })?;
        pages.push((path, text));
    }
    ensure!(untaught.is_empty(), "no page in docs has a section for {untaught:?}");
    Ok(pages)
}

fn fill(page: &str, mut section: impl FnMut(&str) -> Result<String>) -> Result<String> {
    let mut parts = page.split(&format!("\n{START}")).map(String::from).collect::<Vec<_>>();
    for part in &mut parts[1..] {
        let (name, rest) = part.split_once(" -->").context("a marker is not closed")?;
        let (_, after) = rest.split_once(END).with_context(|| format!("{name} has no {END}"))?;
        *part = format!("{name} -->\n\n{}\n\n{END}{after}", section(name)?);
    }
    Ok(parts.join(&format!("\n{START}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_is_between_the_markers_is_replaced() {
        let page = |body: &str| format!("Before\n{START}Bar -->\n\n{body}\n\n{END}\nAfter");
        assert_eq!(fill(&page("stale"), |name| Ok(format!("On {name}"))).unwrap(), page("On Bar"));
        assert!(fill(&page("stale").replace(END, ""), |_| Ok(String::new())).is_err());
    }
}
