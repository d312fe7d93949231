//! Reads the kit's declarations from its source, for the manual and the page script's types.

use crate::shell::files;
use anyhow::{Context, Result, bail};
use quote::ToTokens;
use std::fs;
use std::path::{Path, PathBuf};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{
    Attribute, Block, Expr, Ident, Item, ItemStruct, Macro, Meta, Stmt, Token, Type, Visibility,
    braced,
};

pub struct File {
    pub path: PathBuf,
    pub items: Vec<Item>,
}

/// Every Rust file of one of the packages.
pub fn read(package: &str) -> Result<Vec<File>> {
    let mut paths = files(&Path::new("packages").join(package).join("src"))?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "rs"));
    let parse = |path: PathBuf| {
        let file = syn::parse_file(&fs::read_to_string(&path)?);
        Ok(File { items: file.with_context(|| path.display().to_string())?.items, path })
    };
    paths.into_iter().map(parse).collect()
}

/// The uses of one macro among `items`.
pub fn uses<'a>(items: &'a [Item], name: &'a str) -> impl Iterator<Item = &'a Macro> {
    items.iter().filter_map(move |item| match item {
        Item::Macro(item) if item.mac.path.is_ident(name) => Some(&item.mac),
        _ => None,
    })
}

/// What the kit's declaring macros say. Nothing else parses them.
pub struct Declared {
    /// The types in `crosses!`.
    pub crossing: Vec<Item>,
    pub options: Vec<Declaration>,
    pub records: Vec<Declaration>,
    pub props: Vec<Props>,
}

impl Declared {
    pub fn among(items: &[Item]) -> Result<Self> {
        let declarations = |name| {
            uses(items, name).map(Macro::parse_body).collect::<syn::Result<Vec<Declaration>>>()
        };
        let options = declarations("options")?;
        let makers = options.iter().filter_map(|each| each.props_macro.as_ref().map(text));
        let mut props = Vec::new();
        for made_by in makers.chain(["props".into()]) {
            for used in uses(items, &made_by) {
                let Some(Stmt::Item(Item::Struct(item))) = used.parse_body::<Block>()?.stmts.pop()
                else {
                    bail!("`{made_by}!` takes one struct");
                };
                props.push(Props { item, made_by: made_by.clone() });
            }
        }
        let crossing = uses(items, "crosses").map(crossing).collect::<syn::Result<_>>()?;
        Ok(Self { crossing, options, records: declarations("record")?, props })
    }
}

/// A component's own props.
pub struct Props {
    pub item: ItemStruct,
    made_by: String,
}

impl Props {
    /// Whether the component also has these options as props.
    pub fn takes_on(&self, options: &Declaration) -> bool {
        options.props_macro.as_ref().is_some_and(|name| *name == self.made_by)
    }
}

/// The type that a use of `crosses!` defines.
fn crossing(used: &Macro) -> syn::Result<Item> {
    let parse = |input: ParseStream| {
        let item = input.parse()?;
        if input.parse::<Option<Ident>>()?.is_some() {
            input.parse::<syn::Path>()?;
        }
        Ok(item)
    };
    parse.parse2(used.tokens.clone())
}

/// `name`, `name: Type` or `name: Type = default => check`, with its docs.
pub struct Row {
    pub attributes: Vec<Attribute>,
    /// It starts with `..`.
    pub is_base: bool,
    pub name: Ident,
    /// `String` if the row has none.
    pub kind: Type,
}

impl Parse for Row {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
        let is_base = input.parse::<Option<Token![..]>>()?.is_some();
        let name = input.parse()?;
        let kind = input.parse::<Option<Token![:]>>()?.map(|_| input.parse()).transpose()?;
        if input.parse::<Option<Token![=]>>()?.is_some() {
            input.parse::<Expr>()?;
        }
        if input.parse::<Option<Token![=>]>>()?.is_some() {
            input.parse::<syn::Path>()?;
        }
        input.parse::<Token![,]>()?;
        Ok(Self { attributes, is_base, name, kind: kind.unwrap_or(syn::parse_quote!(String)) })
    }
}

pub fn all<T: Parse>(input: ParseStream) -> syn::Result<Vec<T>> {
    std::iter::from_fn(|| (!input.is_empty()).then(|| input.parse())).collect()
}

/// A use of `options!` or `record!`.
pub struct Declaration {
    pub name: Ident,
    /// The macro that adds these rows to a component's props.
    props_macro: Option<Ident>,
    /// Each with the name of its part, such as `callbacks`. A record's are `values`.
    pub rows: Vec<(String, Row)>,
}

impl Parse for Declaration {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        input.call(Attribute::parse_outer)?;
        let (_, _, name): (Visibility, Token![struct], _) =
            (input.parse()?, input.parse()?, input.parse()?);
        let props_macro =
            input.parse::<Option<Token![for]>>()?.map(|_| input.parse()).transpose()?;
        let (body, mut rows);
        braced!(body in input);
        rows = Vec::new();
        while !body.is_empty() {
            if body.peek(Ident) && body.peek2(syn::token::Brace) {
                let (part, inner) = (body.parse::<Ident>()?.to_string(), {
                    let inner;
                    braced!(inner in body);
                    inner
                });
                rows.extend(all(&inner)?.into_iter().map(|row| (part.clone(), row)));
            } else {
                rows.push(("values".into(), body.parse()?));
            }
        }
        Ok(Self { name, props_macro, rows })
    }
}

/// The lines of a doc comment.
pub fn doc_lines(attributes: &[Attribute]) -> Vec<String> {
    let lines = attributes.iter().filter_map(|attribute| match &attribute.meta {
        Meta::NameValue(doc) if doc.path.is_ident("doc") => {
            syn::parse2(doc.value.to_token_stream()).ok()
        }
        _ => None,
    });
    lines.map(|line: syn::LitStr| line.value().replacen(' ', "", 1)).collect()
}

/// Tokens, spaced roughly as people write them.
pub fn text(syntax: &impl ToTokens) -> String {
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
