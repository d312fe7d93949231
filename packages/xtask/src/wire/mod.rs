//! Writes the page script's types and typed calls from their declarations in Rust.

mod machines;
mod numbers;
mod types;
mod widgets;

use crate::source::{self, File, uses};
use anyhow::{Context, Result};
use headroom_core::flat::{CREATE, DESTROY, NEXT, ROUNDING, STAGE};
use types::Types;

const NOTICE: &str =
    "// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.\n";

/// Each file's path below `generated/types`, and its text.
pub fn typescript() -> Result<Vec<(String, String)>> {
    let mut files = source::read("headroom-core")?;
    files.extend(source::read("dioxus-headroom")?);
    let types = Types::collect(&files)?;
    let operations = format!(
        "export const enum Operation {{ Create = {CREATE}, Destroy = {DESTROY}, Stage = {STAGE}, Next = {NEXT} }}\n\
        /** Anything nearer than this to an end or a line has reached it. The core's `geometry.rs` says why. */\n\
        export const ROUNDING = {ROUNDING};\n"
    );
    let mut out =
        vec![("shared.ts".into(), format!("{NOTICE}{operations}{}", types.declare_all()?))];
    out.extend(types.name_lists().map(|(path, list)| (path, format!("{NOTICE}{list}"))));
    for file in &files {
        let module = module_for(file, &types).with_context(|| file.path.display().to_string())?;
        out.extend(
            module
                .map(|(name, body)| (name, format!("{NOTICE}{}\n{body}", imports(&body, &types)))),
        );
    }
    Ok(out)
}

fn module_for(File { path, items }: &File, types: &Types) -> Result<Option<(String, String)>> {
    let folder =
        path.parent().and_then(|folder| folder.file_name()).unwrap_or_default().to_string_lossy();
    Ok(if let Some(used) = uses(items, "machine").next() {
        Some((format!("core/{folder}.ts"), machines::calls(&folder, &used.parse_body()?, types)?))
    } else if let Some(used) = uses(items, "widget").next() {
        Some((
            format!("wire/{folder}.ts"),
            widgets::wire(&folder, &used.parse_body()?, items, types)?,
        ))
    } else if let Some(used) = uses(items, "wire").next() {
        Some((format!("wire/{folder}.ts"), widgets::traffic(used, types)?))
    } else if let Some(used) = uses(items, "messages").next() {
        let orders = used.parse_body_with(source::all)?;
        Some(("wire/orders.ts".into(), widgets::handlers("Orders", &orders, types)?))
    } else {
        None
    })
}

/// Imports whichever shared names `body` uses.
fn imports(body: &str, types: &Types) -> String {
    let code = body.lines().filter(|line| !line.trim_start().starts_with("/**"));
    let words: Vec<_> = code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric())).collect();
    let sources: [(&str, &str, Vec<&str>); 4] = [
        ("type ", "../shared", types.names().collect()),
        ("", "../shared", vec!["Operation"]),
        ("", "../../../bridge/page", vec!["counted", "optional"]),
        ("type ", "../../../bridge/page", vec!["BaseContext", "BaseWidget", "Machine"]),
    ];
    let lines = sources.into_iter().map(|(kind, path, mut names)| {
        names.retain(|name| words.contains(name));
        if names.is_empty() {
            String::new()
        } else {
            format!("import {kind}{{ {} }} from \"{path}\";\n", names.join(", "))
        }
    });
    lines.collect()
}

fn comment(attributes: &[syn::Attribute], indent: &str) -> String {
    // The first paragraph: the rest is examples in Rust.
    let lines = Vec::from_iter(
        source::doc_lines(attributes).into_iter().take_while(|line| !line.is_empty()),
    );
    if lines.is_empty() { String::new() } else { format!("{indent}/** {} */\n", lines.join(" ")) }
}

/// The name and type of each argument but `self`.
fn arguments(signature: &syn::Signature) -> Vec<(String, syn::Type)> {
    let typed = signature.inputs.iter().filter_map(|input| match input {
        syn::FnArg::Typed(argument) => Some((source::text(&argument.pat), (*argument.ty).clone())),
        syn::FnArg::Receiver(_) => None,
    });
    typed.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn generate(source: &str) -> Result<String> {
        let files = [File { path: "sample/wire.rs".into(), items: syn::parse_file(source)?.items }];
        Ok(module_for(&files[0], &Types::collect(&files)?)?.context("no module")?.1)
    }

    #[test]
    fn a_call_passes_its_fields_in_order_and_reads_its_answer_in_order() {
        let text = generate(
            "crosses! { struct Span { top: f64, index: Option<usize>, } }
            machine! { impl Calls { fn first(&mut self) {} fn grow_by(&mut self, span: Span) -> Span { span } } }",
        );
        let expected = "export const growBy = (core: Machine<\"sample\">, span: Span): Span => \
            ({ top: core(1, span.top, (span.index ?? -1) + 1), index: counted(core(Operation.Next)) });";
        assert_eq!(text.unwrap().lines().last(), Some(expected));
    }

    #[test]
    fn a_wire_marks_its_per_frame_values_and_numbers_its_events() {
        let text = generate(
            "widget!(sample takes Options);
            record! { struct Options { gap: f64 = 1.0, } }
            wire! { values { on: bool, } per_frame { at: f64, } events { Named { names: Vec<String> }, } }",
        )
        .unwrap();
        for expected in [
            "  gap: number;",
            "[values.on, values.at], 0b10)",
            "emit(2, [event.names.length], [event.names])",
        ] {
            assert!(text.contains(expected), "{expected} is not in {text}");
        }
    }

    #[test]
    fn a_type_that_cannot_cross_is_refused_by_name() {
        let error =
            generate("machine! { impl Calls { fn set(&mut self, to: Unknown) {} } }").unwrap_err();
        assert!(error.to_string().contains("`Unknown`"), "{error}");
    }
}
