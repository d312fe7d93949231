//! The page's half of how values become numbers. The other is `flat/numbers.rs` in the core.

use super::types::{EDGE, Shape, Types, split};
use anyhow::{Result, bail};
use syn::Type;

/// The expressions that give `value` as numbers. The runtime spreads any that is an array.
pub fn encode(value: &str, kind: &Type, types: &Types) -> Result<Vec<String>> {
    let (name, inner) = split(kind);
    Ok(match (name.as_str(), inner.map(|inner| split(inner).0).as_deref()) {
        ("f64" | "i32" | "usize" | "bool", _) => vec![value.into()],
        ("Option", Some("f64")) => vec![format!("{value} ?? NaN")],
        ("Option", _) => vec![format!("({value} ?? -1) + 1")],
        ("Vec", Some("f64" | "usize")) => vec![format!("{value}.length"), value.into()],
        // Text crosses as its UTF-16 code units.
        ("String", _) => vec![
            format!("{value}.length"),
            format!("{value}.split(\"\").map((unit) => unit.charCodeAt(0))"),
        ],
        (EDGE, _) => vec![format!("{value} === \"bottom\"")],
        _ => match types.shape(&name)? {
            Shape::Enum(_) | Shape::Written(_) => vec![value.into()],
            Shape::Struct { fields, .. } => {
                let parts = fields
                    .iter()
                    .map(|field| encode(&format!("{value}.{}", field.name), &field.kind, types));
                parts.collect::<Result<Vec<_>>>()?.concat()
            }
        },
    })
}

/// The expression that reads a value, with `next` for each of its numbers.
pub fn decode(kind: &Type, next: &mut dyn FnMut() -> String, types: &Types) -> Result<String> {
    let (name, inner) = split(kind);
    Ok(match (name.as_str(), inner.map(|inner| split(inner).0).as_deref()) {
        ("f64" | "i32" | "usize", _) => next(),
        ("bool", _) => format!("!!{}", next()),
        ("Option", Some("f64")) => format!("optional({})", next()),
        ("Option", _) => format!("counted({})", next()),
        _ => match types.shape(&name)? {
            Shape::Enum(_) if name != EDGE => next(),
            Shape::Struct { fields, .. } => {
                let parts = fields.iter().map(|field| {
                    Ok(format!("{}: {}", field.name, decode(&field.kind, next, types)?))
                });
                format!("({{ {} }})", parts.collect::<Result<Vec<_>>>()?.join(", "))
            }
            _ => bail!("a call can't answer with `{name}`"),
        },
    })
}
