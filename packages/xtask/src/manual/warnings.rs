//! Checks that the troubleshooting page has each warning that the page script can give.

use crate::shell::files;
use anyhow::{Result, ensure};
use std::fs;
use std::path::Path;

pub fn check(page: &str) -> Result<()> {
    let page = page.replace('`', "");
    let mut paths = files(Path::new("packages/dioxus-headroom/src"))?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "ts"));
    for path in paths {
        for words in
            fs::read_to_string(&path)?.split("warn(").skip(1).filter_map(longest_fixed_part)
        {
            ensure!(
                page.contains(&words),
                "docs/troubleshooting.md lacks a warning of {}: {words}",
                path.display()
            );
        }
    }
    Ok(())
}

/// Of the message that a call's arguments start with, up to where it gives its cure.
fn longest_fixed_part(arguments: &str) -> Option<String> {
    let arguments =
        arguments.trim_start().trim_start_matches("entry,").trim_start().replace("\\`", "");
    let quote = arguments.chars().next().filter(|first| "`\"".contains(*first))?;
    let problem = arguments[1..].split([quote, ';']).next()?.replace('`', "");
    let fixed =
        problem.split("${").map(|part| part.split_once('}').map_or(part, |(_, after)| after));
    fixed
        .map(|part| part.trim_start_matches("dioxus-headroom").trim_matches([' ', ':']).into())
        .max_by_key(String::len)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_warning_is_known_by_its_longest_fixed_words() {
        let found = longest_fixed_part(
            "`\\`${prop}\\` matches no element: ${selector}; check the whole selector`)",
        );
        assert_eq!(found.as_deref(), Some("matches no element"));
        assert_eq!(longest_fixed_part("message: string): void"), None);
    }
}
