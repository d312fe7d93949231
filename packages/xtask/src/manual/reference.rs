//! One component's or hook's section of the manual: its rustdoc, with tables of its props and methods.

use crate::kit::{Entry, Handle, Input};
use crate::source;
use anyhow::{Context, Result, ensure};
use syn::Attribute;

/// A component's rustdoc must have all of these parts. A hook's needs only the example.
const EXAMPLE: &str = "Example";
const BEFORE_TABLES: [&str; 1] = ["If it goes wrong"];
const AFTER_TABLES: [&str; 3] = ["Styling", "Keyboard", "On the server"];

pub fn section(entry: &Entry) -> Result<String> {
    let rustdoc = markdown(&entry.docs);
    let part = |heading: &str| -> Result<&str> {
        let (_, rest) = rustdoc
            .split_once(&format!("\n# {heading}\n"))
            .with_context(|| format!("its rustdoc has no `# {heading}`"))?;
        Ok(rest.split("\n# ").next().unwrap_or(rest).trim())
    };
    let paragraphs = |headings: &[&str]| -> Result<Vec<String>> {
        let found = headings.iter().map(|heading| Ok(format!("**{heading}.** {}", part(heading)?)));
        found.filter(|each: &Result<_>| each.is_ok() || !entry.is_hook()).collect()
    };
    let purpose = rustdoc.split("\n# ").next().unwrap_or_default().trim();
    let example = part(EXAMPLE)?.replacen("```", "```rust", 1);
    let mut blocks = vec![format!("## {}", entry.name), purpose.into(), example];
    blocks.extend(paragraphs(&BEFORE_TABLES)?);
    blocks.extend(inputs(entry)?);
    blocks.extend(entry.handle.iter().map(methods));
    blocks.extend(paragraphs(&AFTER_TABLES)?);
    Ok(blocks.join("\n\n"))
}

fn inputs(entry: &Entry) -> Result<Vec<String>> {
    let (shared, own): (Vec<_>, Vec<_>) =
        entry.inputs.iter().partition(|input| input.shared_with.is_some());
    let (common, own): (Vec<_>, Vec<_>) = own.into_iter().partition(|input| is_common(input));
    let rows = own.into_iter().map(row).collect::<Result<Vec<_>>>()?;
    let names = |inputs: &[&Input]| {
        Vec::from_iter(inputs.iter().map(|input| format!("`{}`", input.name))).join(", ")
    };
    let mut blocks = Vec::new();
    if let Some(component) = shared.first().and_then(|input| input.shared_with.as_ref()) {
        blocks
            .push(format!("Its options include these props of `{component}`: {}.", names(&shared)));
    }
    let head = if entry.is_hook() { "Option" } else { "Prop" };
    if !rows.is_empty() {
        blocks.push(table(&format!("{head} | Type | Default | What it does"), rows));
    }
    if !common.is_empty() {
        blocks.push(format!("From the [common props](props.md), it takes {}.", names(&common)));
    }
    Ok(blocks)
}

/// Whether `docs/props.md` says all that there is to say of it.
fn is_common(Input { name, docs, .. }: &Input) -> bool {
    match name.as_str() {
        "handle" => true,
        "scroller" => cell(docs).starts_with("A selector for the scroll container."),
        "children" => !cell(docs).contains("Default: "),
        _ => false,
    }
}

fn methods(Handle { name, methods }: &Handle) -> String {
    let rows = methods.iter().map(|each| format!("`{}` | {}", each.signature, cell(&each.docs)));
    table(&format!("Method of `{name}` | What it does"), rows.collect())
}

fn table(head: &str, rows: Vec<String>) -> String {
    let rule = vec!["---"; head.split(" | ").count()].join(" | ");
    let lines = [head.into(), rule].into_iter().chain(rows);
    Vec::from_iter(lines.map(|line| format!("| {line} |"))).join("\n")
}

/// The column says the default, so a sentence that only gives it is checked and left out.
fn row(Input { name, kind, default, docs, .. }: &Input) -> Result<String> {
    let text = cell(docs);
    let (stated, kept): (Vec<_>, Vec<_>) =
        text.split_inclusive(". ").partition(|sentence| sentence.starts_with("Default "));
    let default = default.as_deref().unwrap_or("required");
    for sentence in stated {
        ensure!(
            states(sentence, default),
            "the rustdoc of `{name}` says \"{sentence}\", but its default is {default}"
        );
    }
    let is_explained =
        text.contains("Default: ") || (default == "none" && text.contains("By default"));
    let default = match default {
        _ if is_explained => "automatic".into(),
        "none" | "on" | "off" | "required" => default.into(),
        value => format!("`{value}`"),
    };
    Ok(format!("`{name}` | `{kind}` | {default} | {}", kept.concat().trim()))
}

/// Whether a sentence such as "Default top." gives a value such as `Edge::Top`.
fn states(sentence: &str, value: &str) -> bool {
    let plain = |text: &str| text.trim().trim_end_matches('.').to_lowercase();
    let value = value.rsplit("::").next().unwrap_or(value);
    plain(sentence) == plain(&format!("Default {value}"))
}

/// A doc comment up to its first heading or example, on one line.
fn cell(docs: &[Attribute]) -> String {
    let text = markdown(docs);
    let prose =
        text.lines().take_while(|line| !line.starts_with(['#']) && !line.starts_with("```"));
    Vec::from_iter(prose.flat_map(str::split_whitespace)).join(" ")
}

/// Rustdoc as plain Markdown: links to items become their text, and hidden lines of code show.
fn markdown(attributes: &[Attribute]) -> String {
    let mut is_code = false;
    let lines = source::doc_lines(attributes).into_iter().map(|line| {
        is_code ^= line.starts_with("```");
        if is_code {
            return line.strip_prefix("# ").unwrap_or(&line).to_string();
        }
        let mut pieces = line.split("[`");
        let first = pieces.next().unwrap_or_default().to_string();
        pieces.fold(first, |done, piece| {
            let (name, rest) = piece.split_once("`]").unwrap_or((piece, ""));
            let after_target = rest.strip_prefix('(').and_then(|target| target.split_once(')'));
            format!("{done}`{name}`{}", after_target.map_or(rest, |(_, after)| after))
        })
    });
    Vec::from_iter(lines).join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_default_in_the_rustdoc_must_be_the_real_one() {
        let gap = |doc: &str, default: &str| {
            let docs = vec![syn::parse_quote!(#[doc = #doc])];
            row(&Input {
                name: "gap".into(),
                kind: "f64".into(),
                default: Some(default.into()),
                docs,
                shared_with: None,
            })
        };
        assert_eq!(gap(" The gap. Default 4.", "4").unwrap(), "`gap` | `f64` | `4` | The gap.");
        assert!(gap(" The gap. Default top. More.", "Edge::Top").is_ok());
        assert!(gap(" The gap. Default 4.", "40").is_err());
        assert!(gap(" The gap. Default \"Wide.\"", "none").is_err());
    }
}
