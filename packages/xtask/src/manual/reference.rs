//! One component's or hook's section of the manual: its rustdoc, with tables of its props and methods.

use super::defaults::Defaults;
use crate::source::{self, Declaration, Row, text};
use anyhow::{Context, Result, bail};
use syn::{
    Attribute, Block, Expr, Field, FnArg, ImplItem, Item, ItemFn, ItemStruct, ReturnType, Stmt,
    Type, Visibility,
};

pub struct Kit {
    /// The kit's items, and then the core's.
    items: Vec<Item>,
    options: Vec<Declaration>,
}

impl Kit {
    pub fn read() -> Result<Self> {
        let mut items = Vec::new();
        for package in ["dioxus-headroom", "headroom-core"] {
            items.extend(source::read(package)?.into_iter().flat_map(|file| file.items));
        }
        let crossing: Vec<_> =
            source::uses(&items, "crosses").map(source::crossing).collect::<Result<_, _>>()?;
        items.extend(crossing);
        let props: Vec<_> = source::uses(&items, "props").map(props_in).collect::<Result<_>>()?;
        items.extend(props.into_iter().map(Item::Struct));
        let options = source::uses(&items, "options")
            .map(|used| used.parse_body())
            .collect::<Result<_, _>>()?;
        Ok(Self { items, options })
    }

    /// Every component and hook, but for the hooks that only make a handle.
    fn functions(&self) -> impl Iterator<Item = &ItemFn> {
        self.items.iter().filter_map(|item| {
            let Item::Fn(function) = item else { return None };
            let name = function.sig.ident.to_string();
            let is_hook = name.starts_with("use_") && !name.ends_with("_handle");
            let is_public = matches!(function.vis, Visibility::Public(_));
            (is_public && (is_hook || name.starts_with(char::is_uppercase))).then_some(function)
        })
    }

    pub fn names(&self) -> Vec<String> {
        self.functions().map(|function| function.sig.ident.to_string()).collect()
    }

    pub fn section(&self, name: &str) -> Result<String> {
        let function = self
            .functions()
            .find(|each| each.sig.ident == name)
            .context("there is no such thing")?;
        let rustdoc = markdown(&function.attrs);
        let part = |heading: &str| -> Result<&str> {
            let (_, rest) = rustdoc
                .split_once(&format!("\n# {heading}\n"))
                .with_context(|| format!("its rustdoc has no `# {heading}`"))?;
            Ok(rest.split("\n# ").next().unwrap_or(rest).trim())
        };
        let purpose = rustdoc.split("\n# ").next().unwrap_or_default().trim();
        let mut blocks = vec![
            format!("## {name}"),
            purpose.into(),
            part("Example")?.replacen("```", "```rust", 1),
        ];
        if let Some(FnArg::Typed(argument)) = function.sig.inputs.first() {
            blocks.extend(self.inputs(&text(&argument.ty))?);
        }
        if let ReturnType::Type(_, handle) = &function.sig.output {
            blocks.extend(self.methods(&text(handle)));
        }
        // Other handles have a hook whose section lists their methods.
        blocks.extend(
            self.methods(&format!("{name}Handle"))
                .filter(|_| !self.is_returned(&format!("{name}Handle"))),
        );
        for heading in ["Styling", "Keyboard", "On the server"] {
            blocks.push(format!("**{heading}.** {}", part(heading)?));
        }
        Ok(blocks.join("\n\n"))
    }

    fn is_returned(&self, handle: &str) -> bool {
        self.functions().any(|function| matches!(&function.sig.output, ReturnType::Type(_, kind) if text(kind) == handle))
    }

    fn inputs(&self, kind: &str) -> Result<Vec<String>> {
        let Some(options) = self.options.iter().find(|options| options.name == kind) else {
            return Ok(vec![table("Prop | Type | Default | What it does", self.props(kind)?)]);
        };
        let is_own = |part: &str| options.props_macro.is_none() || part == "hook_only";
        let (own, shared): (Vec<_>, Vec<_>) =
            options.rows.iter().partition(|(part, _)| is_own(part));
        let mut blocks =
            vec![format!("`{kind}::new()` gives the defaults, and has a method for each option.")];
        if let Some(props) = self.props_with(options)? {
            let names: Vec<_> = shared.iter().map(|(_, row)| format!("`{}`", row.name)).collect();
            let component = props.ident.to_string().replace("Props", "");
            blocks[0] += &format!(
                "\nThese are the same as the props of `{component}`: {}.",
                names.join(", ")
            );
        }
        let rows: Vec<_> = own.iter().map(|(part, row)| self.option(part, row)).collect();
        blocks.extend(
            (!rows.is_empty()).then(|| table("Option | Type | Default | What it does", rows)),
        );
        Ok(blocks)
    }

    /// The props struct that takes on these options.
    fn props_with(&self, options: &Declaration) -> Result<Option<ItemStruct>> {
        let name = options.props_macro.as_ref().map(ToString::to_string).unwrap_or_default();
        source::uses(&self.items, &name).next().map(props_in).transpose()
    }

    fn props(&self, kind: &str) -> Result<Vec<String>> {
        let fields =
            |props: &ItemStruct| Vec::from_iter(props.fields.iter().map(|field| self.prop(field)));
        for options in &self.options {
            if let Some(props) = self.props_with(options)?.filter(|props| props.ident == kind) {
                let shared = options.rows.iter().filter(|(part, _)| part != "hook_only");
                return Ok(shared
                    .map(|(part, row)| self.option(part, row))
                    .chain(fields(&props))
                    .collect());
            }
        }
        for item in &self.items {
            if let Item::Struct(props) = item
                && props.ident == kind
            {
                return Ok(fields(props));
            }
        }
        bail!("there is no {kind}")
    }

    fn option(&self, part: &str, Row { attributes, name, kind, default, .. }: &Row) -> String {
        match part {
            "callbacks" => {
                row(&text(name), &format!("EventHandler<{}>", text(kind)), "none", attributes)
            }
            // Users can't name this type, so the manual says what it takes.
            _ if text(kind) == "Loading" => {
                row(&text(name), "bool or Resource", "none", attributes)
            }
            _ => row(
                &text(name),
                &text(kind),
                &Defaults(&self.items).describe(kind, default.as_ref()),
                attributes,
            ),
        }
    }

    fn prop(&self, field: &Field) -> String {
        let (name, written) = (text(&field.ident), text(&field.ty));
        let (mut is_optional, mut given) =
            (written.starts_with("Option<") || name == "children", None::<Expr>);
        for settings in field.attrs.iter().filter(|each| each.path().is_ident("props")) {
            _ = settings.parse_nested_meta(|setting| {
                is_optional |= setting.path.is_ident("default");
                given = setting.value().and_then(|value| value.parse()).ok().or(given.take());
                Ok(())
            });
        }
        let inner = ["Value<", "Option<"]
            .iter()
            .find_map(|outer| written.strip_prefix(outer)?.strip_suffix('>'));
        let kind = inner.unwrap_or(match written.as_str() {
            // Users can't name these two, so the manual says what they take.
            "Text" => "String",
            "KeepPosition" => "Callback<(String, String), bool>",
            other => other,
        });
        let default = match syn::parse_str::<Type>(kind) {
            Ok(kind) if is_optional => Defaults(&self.items).describe(&kind, given.as_ref()),
            _ => "required".into(),
        };
        row(&name, kind, &default, &field.attrs)
    }

    fn methods(&self, handle: &str) -> Option<String> {
        let members = self.items.iter().flat_map(|item| match item {
            Item::Impl(block) if text(&block.self_ty) == handle => &block.items[..],
            _ => &[],
        });
        let rows = Vec::from_iter(members.filter_map(|member| match member {
            ImplItem::Fn(method) if matches!(method.vis, Visibility::Public(_)) => {
                let call = text(&method.sig)
                    .replace("fn ", "")
                    .replace("self, ", "")
                    .replace("(self)", "()");
                Some(format!("`{call}` | {}", cell(&method.attrs)))
            }
            _ => None,
        }));
        (!rows.is_empty()).then(|| table(&format!("Method of `{handle}` | What it does"), rows))
    }
}

/// The struct that a use of `props!`, or of a macro that passes it on, declares.
fn props_in(used: &syn::Macro) -> Result<ItemStruct> {
    match used.parse_body::<Block>()?.stmts.pop() {
        Some(Stmt::Item(Item::Struct(props))) => Ok(props),
        _ => bail!("a props macro takes one struct"),
    }
}

fn table(head: &str, rows: Vec<String>) -> String {
    let rule = vec!["---"; head.split(" | ").count()].join(" | ");
    let lines = [head.into(), rule].into_iter().chain(rows);
    Vec::from_iter(lines.map(|line| format!("| {line} |"))).join("\n")
}

/// The column says the default, so a sentence that only gives it is left out.
fn row(name: &str, kind: &str, default: &str, docs: &[Attribute]) -> String {
    let text = cell(docs);
    let is_bare = |sentence: &str| sentence.starts_with("Default ") && !sentence.contains(':');
    let kept: String = text.split_inclusive(". ").filter(|sentence| !is_bare(sentence)).collect();
    let is_explained =
        default == "none" && (text.contains("Default: ") || text.contains("By default"));
    let default = if is_explained { "automatic" } else { default };
    format!("`{name}` | `{}` | {default} | {}", kind.replace("<()>", ""), kept.trim())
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
