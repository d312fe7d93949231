//! What the kit offers to apps. The manual and the API snapshot are both written from this.

mod defaults;

use crate::source::{self, Declaration, Declared, Row, text};
use anyhow::{Context, Result};
use defaults::Defaults;
use syn::{Attribute, Field, FnArg, ImplItem, Item, ItemFn, ReturnType, Visibility};

/// A component or a hook.
pub struct Entry {
    pub name: String,
    pub docs: Vec<Attribute>,
    pub inputs: Vec<Input>,
    pub handle: Option<Handle>,
}

impl Entry {
    pub fn is_hook(&self) -> bool {
        self.name.starts_with("use_")
    }
}

/// A prop or an option.
pub struct Input {
    pub name: String,
    /// The type, as users write it.
    pub kind: String,
    /// A required prop has none.
    pub default: Option<String>,
    pub docs: Vec<Attribute>,
    /// The component that has this option of a hook as a prop.
    pub shared_with: Option<String>,
}

pub struct Handle {
    pub name: String,
    pub methods: Vec<Method>,
}

pub struct Method {
    pub signature: String,
    pub docs: Vec<Attribute>,
}

pub fn entries() -> Result<Vec<Entry>> {
    let items =
        Vec::from_iter(source::read("dioxus-headroom")?.into_iter().flat_map(|file| file.items));
    let kit = Kit { declared: Declared::among(&items)?, items, defaults: Defaults::measure()? };
    kit.functions().map(|function| kit.entry(function)).collect()
}

struct Kit {
    items: Vec<Item>,
    declared: Declared,
    defaults: Defaults,
}

impl Kit {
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

    fn entry(&self, function: &ItemFn) -> Result<Entry> {
        let name = function.sig.ident.to_string();
        let argument = match function.sig.inputs.first() {
            Some(FnArg::Typed(argument)) => Some(text(&argument.ty)),
            _ => None,
        };
        let options = self.declared.options.iter().find(|each| Some(text(&each.name)) == argument);
        let inputs = match (options, &argument) {
            (Some(options), _) => self.options(options)?,
            (None, Some(props)) => self.props(props)?,
            (None, None) => Vec::new(),
        };
        // A handle that a hook returns is listed once, with that hook.
        let own = format!("{name}Handle");
        let is_a_hooks = self.functions().any(|each| returned(each).as_ref() == Some(&own));
        let handles = returned(function).into_iter().chain((!is_a_hooks).then_some(own));
        let handle = handles.map(|name| self.handle(name)).find(|each| !each.methods.is_empty());
        Ok(Entry { name, docs: function.attrs.clone(), inputs, handle })
    }

    fn options(&self, options: &Declaration) -> Result<Vec<Input>> {
        let props = self.declared.props.iter().find(|props| props.takes_on(options));
        let component = props.map(|props| text(&props.item.ident).replace("Props", ""));
        let inputs = options.rows.iter().map(|(part, row)| {
            let shared_with = component.clone().filter(|_| part != "hook_only");
            Ok(Input { shared_with, ..self.option(&text(&options.name), part, row)? })
        });
        inputs.collect()
    }

    fn props(&self, owner: &str) -> Result<Vec<Input>> {
        let props = self.declared.props.iter().find(|props| props.item.ident == owner);
        let props = props.with_context(|| format!("there is no {owner}"))?;
        let options = self.declared.options.iter().filter(|options| props.takes_on(options));
        let shared =
            options.flat_map(|options| &options.rows).filter(|(part, _)| part != "hook_only");
        shared
            .map(|(part, row)| self.option(owner, part, row))
            .chain(props.item.fields.iter().map(|field| self.prop(owner, field)))
            .collect()
    }

    fn option(&self, owner: &str, part: &str, row: &Row) -> Result<Input> {
        let (name, kind) = (text(&row.name), text(&row.kind));
        let kind = if part == "callbacks" { format!("EventHandler<{kind}>") } else { kind };
        let default = Some(self.defaults.of(owner, &name)?);
        Ok(Input {
            name,
            kind: as_users_write(&kind),
            default,
            docs: row.attributes.clone(),
            shared_with: None,
        })
    }

    fn prop(&self, owner: &str, field: &Field) -> Result<Input> {
        let (name, written) = (text(&field.ident), text(&field.ty));
        let has_default =
            field.attrs.iter().any(|each| text(&each.meta).starts_with("props(default"));
        let is_optional = has_default || written.starts_with("Option<") || name == "children";
        let inner = ["Value<", "Option<"]
            .iter()
            .find_map(|outer| written.strip_prefix(outer)?.strip_suffix('>'));
        let default = is_optional.then(|| self.defaults.of(owner, &name)).transpose()?;
        let kind = as_users_write(inner.unwrap_or(&written));
        Ok(Input { name, kind, default, docs: field.attrs.clone(), shared_with: None })
    }

    fn handle(&self, name: String) -> Handle {
        let members = self.items.iter().flat_map(|item| match item {
            Item::Impl(block) if text(&block.self_ty) == name => &block.items[..],
            _ => &[],
        });
        let methods = members.filter_map(|member| match member {
            ImplItem::Fn(method) if matches!(method.vis, Visibility::Public(_)) => {
                let signature = text(&method.sig)
                    .replace("fn ", "")
                    .replace("self, ", "")
                    .replace("(self)", "()");
                Some(Method { signature, docs: method.attrs.clone() })
            }
            _ => None,
        });
        Handle { methods: methods.collect(), name }
    }
}

fn returned(function: &ItemFn) -> Option<String> {
    let ReturnType::Type(_, kind) = &function.sig.output else { return None };
    Some(text(kind))
}

/// Users can't name some types, so these are described by what they take.
fn as_users_write(kind: &str) -> String {
    match kind {
        "Text" => "String".into(),
        "Loading" => "bool or Resource".into(),
        "KeepPosition" => "Callback<(String, String), bool>".into(),
        other => other.replace("<()>", ""),
    }
}
