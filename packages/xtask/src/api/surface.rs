//! Lists a crate's public API, a line for each promise. It is read from the source: rustdoc's JSON
//! needs a nightly compiler, and changes between versions.

use crate::source::{self, Declaration, Row, text};
use anyhow::Result;
use std::collections::BTreeSet;
use syn::{Attribute, Block, ImplItem, Item, ItemStruct, Stmt, Visibility};

/// The defaults that are also their type's, which a prop would declare as plain `default`.
const TYPE_DEFAULTS: [&str; 10] = [
    "BarMode::Slide",
    "false",
    "0.0",
    "None",
    "Edge::Top",
    "BarOptions::default().offset",
    "HeadroomClasses::new()",
    "StickyClasses::new()",
    "StickyOffset::Bars",
    "Boundary::Parent",
];

pub fn read(name: &str) -> Result<BTreeSet<String>> {
    let mut files = source::read(name)?;
    // The core's `flat` and `history` serve only the kit.
    let is_internal =
        |part: &std::ffi::OsStr| part == "flat" || (part == "history" && name == "headroom-core");
    files.retain(|file| !file.path.with_extension("").iter().any(is_internal));
    describe(files.into_iter().flat_map(|file| file.items).collect())
}

/// The public types that the kit's macros define, as plain items.
fn expand(items: &[Item], lines: &mut BTreeSet<String>) -> Result<Vec<Item>> {
    let mut defined =
        source::uses(items, "crosses").map(source::crossing).collect::<Result<Vec<_>, _>>()?;
    for used in source::uses(items, "options") {
        let options: Declaration = used.parse_body()?;
        let Declaration { attributes, name, .. } = &options;
        defined
            .push(syn::parse_quote!(#(#attributes)* #[derive(Clone, Default)] pub struct #name;));
        lines.extend(
            options.rows.iter().map(|(part, row)| format!("{name}::{}", setter(part, row))),
        );
        let props_macro = options.props_macro.as_ref().map(ToString::to_string).unwrap_or_default();
        for used in source::uses(items, &props_macro) {
            for statement in used.parse_body::<Block>()?.stmts {
                let Stmt::Item(Item::Struct(mut props)) = statement else { continue };
                let shared = options.rows.iter().filter_map(|(part, row)| prop(part, row));
                lines.extend(shared.map(|prop| format!("{}.{prop}", props.ident)));
                props.attrs.push(syn::parse_quote!(#[derive(Props, Clone, PartialEq)]));
                props.attrs.push(syn::parse_quote!(#[non_exhaustive]));
                defined.push(props.into());
            }
        }
    }
    Ok(defined)
}

fn setter(part: &str, Row { name, kind, default, .. }: &Row) -> String {
    match part {
        "callbacks" => format!("{name}({})", text(kind)),
        "texts" => format!("{name}(String) = String::new()"),
        _ => format!("{name}({}) = {}", text(kind), text(default)),
    }
}

fn prop(part: &str, Row { name, kind, default, .. }: &Row) -> Option<String> {
    let (kind, default) = (text(kind), text(default));
    Some(match part {
        "hook_only" => return None,
        "callbacks" if kind == "()" => format!("{name}: Option<EventHandler>"),
        "callbacks" => format!("{name}: Option<EventHandler<{kind}>>"),
        "texts" => format!("{name}: String props(default)"),
        _ if TYPE_DEFAULTS.contains(&default.as_str()) => {
            format!("{name}: Value<{kind}> props(default, into)")
        }
        _ => format!("{name}: Value<{kind}> props(default = Value({default}), into)"),
    })
}

fn describe(mut items: Vec<Item>) -> Result<BTreeSet<String>> {
    let mut lines = BTreeSet::new();
    items.extend(expand(&items, &mut lines)?);
    let mut public_types = BTreeSet::new();
    for item in &items {
        match item {
            Item::Use(item) if is_public(&item.vis) => {
                lines.extend(used_names(&item.tree).iter().map(|name| format!("use {name}")))
            }
            Item::Fn(item) if is_public(&item.vis) && !is_hidden(&item.attrs) => {
                _ = lines.insert(text(&item.sig))
            }
            Item::Struct(item) if is_public(&item.vis) && !is_hidden(&item.attrs) => {
                public_types.insert(item.ident.to_string());
                lines.extend(
                    promises(&item.attrs)
                        .map(|promise| format!("struct {}: {promise}", item.ident)),
                );
                lines.extend(public_fields(item));
            }
            Item::Enum(item) if is_public(&item.vis) => {
                public_types.insert(item.ident.to_string());
                lines.extend(
                    promises(&item.attrs).map(|promise| format!("enum {}: {promise}", item.ident)),
                );
                lines.extend(
                    item.variants.iter().map(|each| {
                        format!("{}::{}{}", item.ident, each.ident, text(&each.fields))
                    }),
                );
            }
            Item::Macro(item)
                if item.ident.is_none() && text(&item.mac.path).ends_with("clone_unhushes") =>
            {
                lines.insert(format!("struct {}: Clone", item.mac.tokens));
            }
            Item::Macro(item)
                if item.ident.is_none() && text(&item.mac.path).starts_with("from_") =>
            {
                lines.insert(text(&item.mac));
            }
            _ => {}
        }
    }
    for item in &items {
        let Item::Impl(block) = item else { continue };
        let owner = text(&block.self_ty);
        let is_private = |item: &Item| {
            let name = block.trait_.as_ref().map(|(_, name, _)| name);
            matches!(item, Item::Trait(own) if !is_public(&own.vis) && name.is_some_and(|name| name.is_ident(&own.ident)))
        };
        let is_open = public_types.contains(owner.split('<').next().unwrap_or_default());
        if !is_open || is_hidden(&block.attrs) || items.iter().any(is_private) {
            continue;
        }
        lines.extend(
            block.trait_.iter().map(|(_, name, _)| format!("{owner}: impl {}", text(name))),
        );
        lines.extend(block.items.iter().filter_map(|member| match member {
            ImplItem::Fn(member) if is_public(&member.vis) => {
                Some(format!("{owner}: {}", text(&member.sig)))
            }
            ImplItem::Const(member) if is_public(&member.vis) => {
                Some(format!("{owner}: const {}", member.ident))
            }
            _ => None,
        }));
    }
    Ok(lines)
}

/// Fields, with their `#[props]` attributes: a prop's default is part of its promise.
fn public_fields(item: &ItemStruct) -> impl Iterator<Item = String> {
    item.fields.iter().filter(|field| is_public(&field.vis)).map(|field| {
        let props = field.attrs.iter().filter(|attribute| attribute.path().is_ident("props"));
        let props: String = props.map(|attribute| format!(" {}", text(&attribute.meta))).collect();
        // `Text` is `String`, and converts by itself.
        let kind = format!("{}{props}", text(&field.ty));
        let kind = kind
            .strip_prefix("Text ")
            .map_or(kind.clone(), |rest| format!("String {}", rest.replace(", into)", ")")));
        format!("{}.{}: {kind}", item.ident, text(&field.ident))
    })
}

/// Each derived trait, and whether the type may grow.
fn promises(attributes: &[Attribute]) -> impl Iterator<Item = String> {
    let lists = attributes
        .iter()
        .filter(|each| each.path().is_ident("derive"))
        .flat_map(|each| each.meta.require_list());
    let traits: Vec<_> =
        lists.flat_map(|list| list.tokens.clone()).map(|token| token.to_string()).collect();
    let grows = attributes.iter().any(|each| each.path().is_ident("non_exhaustive"));
    traits.into_iter().filter(|token| token != ",").chain(grows.then(|| "non_exhaustive".into()))
}

fn used_names(tree: &syn::UseTree) -> Vec<String> {
    match tree {
        syn::UseTree::Glob(_) => Vec::new(),
        syn::UseTree::Path(path) => used_names(&path.tree),
        syn::UseTree::Group(group) => group.items.iter().flat_map(used_names).collect(),
        other => vec![text(other)],
    }
}

fn is_hidden(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| text(&attribute.meta) == "doc(hidden)")
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_what_is_public_and_nothing_else() {
        let source = "
            #[derive(Clone)] pub struct Open { pub seen: u8, unseen: u8 }
            impl Open { pub fn get(&self) -> u8 { 0 } fn helper() {} }
            pub(crate) struct Shut;
            impl Shut { pub fn hidden() {} }
            crosses! { pub enum Way { Up, } }
            options! { pub struct Choices for props { values { gap: f64 = 1.0, } callbacks { on_end: bool, } } }
            props!({ pub struct Own { pub title: Element, } });";
        let mut lines = describe(syn::parse_file(source).unwrap().items).unwrap();
        lines.retain(|line| !line.starts_with("struct Own"));
        let expected = [
            "Choices::gap(f64) = 1.0",
            "Choices::on_end(bool)",
            "Open.seen: u8",
            "Open: fn get(&self) -> u8",
            "Own.gap: Value<f64> props(default = Value(1.0), into)",
            "Own.on_end: Option<EventHandler<bool>>",
            "Own.title: Element",
            "Way::Up",
            "struct Choices: Clone",
            "struct Choices: Default",
            "struct Open: Clone",
        ];
        assert_eq!(Vec::from_iter(lines), expected);
    }
}
