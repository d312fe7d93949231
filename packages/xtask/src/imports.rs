//! Checks that the kit's imports run one way, in Rust and in TypeScript.
//!
//! A part is a folder or a file directly in a family. No part may come back to itself through its
//! imports, and a family may use only those that [`FAMILIES`] gives it.

use crate::shell::{files, step};
use anyhow::{Context, Result, bail, ensure};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

const KIT: &str = "packages/dioxus-headroom/src";
/// Any file may use these. They have no parts, and the bridge uses no family.
const FOUNDATIONS: [&str; 2] = ["bridge", "generated"];
/// Each family, and the others that it may use.
const FAMILIES: [(&str, &[&str]); 7] = [
    ("bridge", &[]),
    ("header", &[]),
    ("sticky", &[]),
    ("history", &[]),
    ("menus", &[]),
    ("sections", &["history"]),
    ("app_frame", &["header", "history", "menus"]),
];

pub fn check() -> Result<()> {
    step("Checking that imports run one way");
    let mut sources = Vec::new();
    for path in files(Path::new(KIT))? {
        let name = path.strip_prefix(KIT)?.to_string_lossy().replace('\\', "/");
        let is_code = name.ends_with(".rs") || name.ends_with(".ts");
        if is_code && name.contains('/') && !name.starts_with("generated/") {
            sources.push((name, fs::read_to_string(path)?));
        }
    }
    check_sources(&sources)
}

fn check_sources(sources: &[(String, String)]) -> Result<()> {
    let mut uses = BTreeMap::<String, BTreeSet<String>>::new();
    for (path, text) in sources {
        let own = Vec::from_iter(path.split(['/', '.']));
        let (_, allowed) = FAMILIES
            .iter()
            .find(|(name, _)| *name == own[0])
            .with_context(|| format!("{path} is in no family"))?;
        for target in imports(path, text).iter().filter(|target| !FOUNDATIONS.contains(&target[0]))
        {
            let is_allowed =
                target.len() > 1 && (target[0] == own[0] || allowed.contains(&target[0]));
            ensure!(
                is_allowed,
                "{path} may not import `{}`. Name a part of its own family, or of {allowed:?}",
                target.join("/")
            );
            if target[..2] != own[..2] {
                uses.entry(own[..2].join("/")).or_default().insert(target[..2].join("/"));
            }
        }
    }
    uses.keys().try_for_each(|part| refuse_cycle(&uses, &mut vec![part]))
}

/// What a file imports, each as the folders from the top of the kit.
fn imports<'a>(path: &'a str, text: &'a str) -> Vec<Vec<&'a str>> {
    let code = text.lines().filter(|line| !line.trim_start().starts_with("//"));
    let (start, separator) =
        if path.ends_with(".ts") { ("from \"", "/") } else { ("crate::", "::") };
    let targets = code.clone().flat_map(|line| line.split(start).skip(1));
    let mut found = Vec::from_iter(targets.map(|rest| {
        let end = rest.find(|c: char| !(c.is_alphanumeric() || "_-./:".contains(c)));
        let mut folders =
            if start == "crate::" { Vec::new() } else { Vec::from_iter(path.split('/')) };
        folders.pop();
        for name in rest[..end.unwrap_or(rest.len())].split(separator) {
            match name {
                ".." => _ = folders.pop(),
                "." => {}
                name => folders.push(name),
            }
        }
        folders
    }));
    // The bridge's macros name the two public types that it exports.
    found.retain(|target| {
        !matches!(target[..], ["Value", ..] | ["AsyncHandler", ..] | [""])
            || !path.starts_with("bridge")
    });
    // This would reach another part without naming it.
    found.extend(code.filter(|line| line.contains("super::super")).map(|_| vec!["super::super"]));
    found
}

fn refuse_cycle<'a>(
    uses: &'a BTreeMap<String, BTreeSet<String>>,
    chain: &mut Vec<&'a str>,
) -> Result<()> {
    for next in chain.last().and_then(|part| uses.get(*part)).into_iter().flatten() {
        if chain.contains(&next.as_str()) {
            bail!("these imports go round in a circle: {} -> {next}", chain.join(" -> "));
        }
        chain.push(next);
        refuse_cycle(uses, chain)?;
        chain.pop();
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn refusal(sources: &[(&str, &str)]) -> String {
        let sources =
            Vec::from_iter(sources.iter().map(|(path, text)| (path.to_string(), text.to_string())));
        check_sources(&sources).err().map(|error| error.to_string()).unwrap_or_default()
    }

    #[test]
    fn a_family_uses_only_those_below_it() {
        let script = "import { join } from \"../../../header/stack\";";
        assert_eq!(refusal(&[("app_frame/tab_bar/page/index.ts", script)]), "");
        assert!(
            refusal(&[("menus/navbar/page/index.ts", script)])
                .contains("may not import `header/stack`")
        );
        for code in [
            "use crate::sticky::sticky::Sticky;",
            "use crate::Sticky;",
            "use super::super::Sticky;",
        ] {
            assert!(
                refusal(&[("header/headroom/hook.rs", code)]).contains("may not import"),
                "{code}"
            );
        }
    }

    #[test]
    fn a_circle_is_found_across_both_languages() {
        let rust =
            ("menus/navbar/component.rs", "use crate::menus::disclosure::{Breakpoint, hamburger};");
        let script =
            ("menus/disclosure/page/index.ts", "import { a } from \"../../navbar/page/panel\";");
        assert_eq!(refusal(&[rust]), "");
        assert!(
            refusal(&[rust, script])
                .ends_with("menus/disclosure -> menus/navbar -> menus/disclosure")
        );
    }
}
