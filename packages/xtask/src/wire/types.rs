//! The Rust types that cross, and their TypeScript.

use super::comment;
use crate::source::{self, Declaration, Declared, File, doc_lines, text};
use anyhow::{Result, bail, ensure};
use heck::{ToKebabCase, ToShoutySnakeCase, ToSnakeCase};
use std::collections::BTreeMap;
use syn::{Attribute, GenericArgument, Item, PathArguments, Type};

/// Each widget has its own type of this name.
const OWN_OPTIONS: &str = "Options";
/// The script uses an edge as a CSS property, so it crosses by name.
pub const EDGE: &str = "Edge";

pub struct Field {
    pub attributes: Vec<Attribute>,
    pub name: String,
    pub kind: Type,
}

pub enum Shape {
    Enum(Vec<syn::Variant>),
    Struct {
        base: Option<String>,
        fields: Vec<Field>,
    },
    /// Given by a `TypeScript:` line.
    Written(String),
}

impl From<Declaration> for Shape {
    fn from(declaration: Declaration) -> Self {
        let rows = declaration
            .rows
            .into_iter()
            .filter(|(part, _)| part != "callbacks")
            .map(|(_, row)| row);
        let (bases, rows): (Vec<_>, Vec<_>) = rows.partition(|row| row.is_base);
        Self::Struct {
            base: bases.first().map(|row| text(&row.kind)),
            fields: rows.into_iter().map(Field::from).collect(),
        }
    }
}

impl From<source::Row> for Field {
    fn from(row: source::Row) -> Self {
        Self { attributes: row.attributes, name: row.name.to_string(), kind: row.kind }
    }
}

pub struct Types(BTreeMap<String, Shape>);

impl Types {
    pub fn collect(files: &[File]) -> Result<Self> {
        let mut all = BTreeMap::new();
        for file in files {
            for (name, shape) in
                shapes(&file.items)?.into_iter().filter(|(name, _)| name != OWN_OPTIONS)
            {
                ensure!(
                    all.insert(name.clone(), shape).is_none(),
                    "two types that cross are called `{name}`"
                );
            }
        }
        Ok(Self(all))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub fn shape(&self, name: &str) -> Result<&Shape> {
        let Some(shape) = self.0.get(name) else {
            bail!("`{name}` can't cross to the page script: define it in `crosses!` or `record!`");
        };
        Ok(shape)
    }

    pub fn typescript(&self, kind: &Type) -> Result<String> {
        let (name, inner) = split(kind);
        Ok(match (name.as_str(), inner) {
            ("f64" | "i32" | "u32" | "usize", _) => "number".into(),
            ("bool", _) => "boolean".into(),
            ("String" | "str", _) => "string".into(),
            ("Option", Some(inner)) => format!("{} | null", self.typescript(inner)?),
            ("Vec", Some(inner)) => format!("Array<{}>", self.typescript(inner)?),
            ("Values", _) => name,
            _ => self.shape(&name).map(|_| name.clone())?,
        })
    }

    pub fn declare_all(&self) -> Result<String> {
        self.0.iter().map(|(name, shape)| self.declare(name, shape)).collect()
    }

    /// For each enum, a file that lists its variants' names. The bundler shares whole files, so
    /// in one file every app would download them all.
    pub fn name_lists(&self) -> impl Iterator<Item = (String, String)> {
        self.0.iter().filter_map(|(name, shape)| {
            let Shape::Enum(variants) = shape else { return None };
            let (list, names) = (name.to_shouty_snake_case(), variant_names(variants).join(", "));
            Some((
                format!("names/{}.ts", name.to_snake_case()),
                format!("export const {list}_NAMES = [{names}] as const;\n"),
            ))
        })
    }

    pub fn declare(&self, name: &str, shape: &Shape) -> Result<String> {
        Ok(match shape {
            Shape::Written(written) => format!("export type {name} = {written};\n"),
            Shape::Enum(variants) => declare_enum(name, variants),
            Shape::Struct { base, fields } => {
                let mut out = format!("export interface {name} ");
                out.extend(base.iter().map(|base| format!("extends {base} ")));
                out += "{\n";
                for Field { attributes, name, kind } in fields {
                    out += &format!(
                        "{}  {name}: {};\n",
                        comment(attributes, "  "),
                        self.typescript(kind)?
                    );
                }
                out + "}\n"
            }
        })
    }
}

/// A numbered enum. An edge is its name.
fn declare_enum(name: &str, variants: &[syn::Variant]) -> String {
    if name == EDGE {
        return format!("export type {name} = {};\n", variant_names(variants).join(" | "));
    }
    let members =
        variants.iter().map(|each| format!("{}  {},\n", comment(&each.attrs, "  "), each.ident));
    format!("export const enum {name} {{\n{}}}\n", String::from_iter(members))
}

/// As attributes and classes spell them, in quotes.
fn variant_names(variants: &[syn::Variant]) -> Vec<String> {
    variants
        .iter()
        .map(|variant| format!("\"{}\"", variant.ident.to_string().to_kebab_case()))
        .collect()
}

/// The types that these items define, by name.
pub fn shapes(items: &[Item]) -> Result<Vec<(String, Shape)>> {
    let mut found = Vec::new();
    let Declared { crossing, options, records, .. } = Declared::among(items)?;
    for item in crossing {
        found.push(match item {
            Item::Enum(item) => {
                (item.ident.to_string(), Shape::Enum(item.variants.into_iter().collect()))
            }
            Item::Struct(item) => {
                let fields = item.fields.into_iter().map(|field| Field {
                    name: text(&field.ident),
                    attributes: field.attrs,
                    kind: field.ty,
                });
                (item.ident.to_string(), Shape::Struct { base: None, fields: fields.collect() })
            }
            _ => bail!("`crosses!` takes a struct or an enum"),
        });
    }
    for declaration in options.into_iter().chain(records) {
        found.push((declaration.name.to_string(), declaration.into()));
    }
    for item in items {
        let Item::Impl(block) = item else { continue };
        for line in doc_lines(&block.attrs) {
            let written =
                line.strip_prefix("TypeScript: ").map(|rest| rest.trim_matches('`').into());
            found.extend(written.map(|written| (split(&block.self_ty).0, Shape::Written(written))));
        }
    }
    Ok(found)
}

/// A type's name, and the type in its angle brackets. A reference crosses as what it refers to.
pub fn split(kind: &Type) -> (String, Option<&Type>) {
    let last = match kind {
        Type::Reference(reference) => return split(&reference.elem),
        Type::Path(path) => path.path.segments.last(),
        _ => None,
    };
    let Some(last) = last else { return (text(kind), None) };
    let inner = match &last.arguments {
        PathArguments::AngleBracketed(arguments) => arguments.args.first(),
        _ => None,
    };
    (
        last.ident.to_string(),
        if let Some(GenericArgument::Type(inner)) = inner { Some(inner) } else { None },
    )
}
