//! Lists a crate's public API, a line for each promise. It is read from the source: rustdoc's JSON
//! needs a nightly compiler, and changes between versions.

use crate::shell::files;
use anyhow::Result;
use quote::ToTokens;
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Expr, Ident, ImplItem, Item, ItemStruct, Token, Type, Visibility};

pub fn read(name: &str) -> Result<BTreeSet<String>> {
    let mut items = Vec::new();
    for path in files(&Path::new("packages").join(name).join("src"))? {
        if !path.components().any(|part| part.as_os_str() == "flat") {
            items.extend(syn::parse_file(&fs::read_to_string(path)?)?.items);
        }
    }
    describe(&items)
}

fn describe(items: &[Item]) -> Result<BTreeSet<String>> {
    let mut lines = BTreeSet::new();
    let mut public_types = BTreeSet::new();
    for item in items {
        match item {
            Item::Use(item) if is_public(&item.vis) => {
                lines.extend(used_names(&item.tree).iter().map(|name| format!("use {name}")))
            }
            Item::Fn(item) if is_public(&item.vis) => _ = lines.insert(text(&item.sig)),
            Item::Struct(item) if is_public(&item.vis) => {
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
            Item::Macro(item) if item.mac.path.is_ident("options") => {
                let name = (|input: ParseStream| builder(input, &mut lines))
                    .parse2(item.mac.tokens.clone())?;
                public_types.insert(name);
            }
            Item::Macro(item)
                if item.ident.is_none() && text(&item.mac.path).starts_with("from_") =>
            {
                lines.insert(text(&item.mac));
            }
            _ => {}
        }
    }
    for item in items {
        let Item::Impl(block) = item else { continue };
        let owner = text(&block.self_ty);
        if !public_types.contains(owner.split('<').next().unwrap_or_default()) {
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
        format!("{}.{}: {}{props}", item.ident, text(&field.ident), text(&field.ty))
    })
}

/// Reads one use of the kit's `options!` macro, and returns the builder's name.
fn builder(input: ParseStream, lines: &mut BTreeSet<String>) -> syn::Result<String> {
    let attributes = input.call(Attribute::parse_outer)?;
    let (_, _, name): (Visibility, Token![struct], Ident) =
        (input.parse()?, input.parse()?, input.parse()?);
    let from_macro = ["Clone", "Default"].map(String::from);
    lines.extend(
        promises(&attributes).chain(from_macro).map(|promise| format!("struct {name}: {promise}")),
    );
    while !input.is_empty() {
        let _callbacks: Option<Ident> = input.parse()?;
        let body;
        syn::braced!(body in input);
        while !body.is_empty() {
            body.call(Attribute::parse_outer)?;
            let (option, _, kind): (Ident, Token![:], Type) =
                (body.parse()?, body.parse()?, body.parse()?);
            let default =
                body.parse::<Option<Token![=]>>()?.map(|_| body.parse::<Expr>()).transpose()?;
            body.parse::<Token![,]>()?;
            let default = default.map(|value| format!(" = {}", text(&value))).unwrap_or_default();
            lines.insert(format!("{name}::{option}({}){default}", text(&kind)));
        }
    }
    Ok(name.to_string())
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
        syn::UseTree::Path(path) if matches!(*path.tree, syn::UseTree::Glob(_)) => {
            vec![format!("{}::*", path.ident)]
        }
        syn::UseTree::Path(path) => used_names(&path.tree),
        syn::UseTree::Group(group) => group.items.iter().flat_map(used_names).collect(),
        other => vec![text(other)],
    }
}

fn is_public(visibility: &Visibility) -> bool {
    matches!(visibility, Visibility::Public(_))
}

/// Tokens, spaced roughly as people write them.
fn text(syntax: &impl ToTokens) -> String {
    let joins = [
        (" :: ", "::"),
        (" <", "<"),
        ("< ", "<"),
        (" >", ">"),
        (" (", "("),
        (" ,", ","),
        (" :", ":"),
        ("& ", "&"),
        (" . ", "."),
        (",)", ")"),
    ];
    joins
        .iter()
        .fold(syntax.to_token_stream().to_string(), |text, (from, to)| text.replace(from, to))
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
            options! { pub struct Choices { gap: f64 = 1.0, } callbacks { on_end: bool, } }";
        let lines = describe(&syn::parse_file(source).unwrap().items).unwrap();
        let expected = [
            "Choices::gap(f64) = 1.0",
            "Choices::on_end(bool)",
            "Open.seen: u8",
            "Open: fn get(&self) -> u8",
            "struct Choices: Clone",
            "struct Choices: Default",
            "struct Open: Clone",
        ];
        assert_eq!(Vec::from_iter(lines), expected);
    }
}
