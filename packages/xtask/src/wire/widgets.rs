//! A widget's types and senders, from the uses of `widget!` and `wire!` in its `wire.rs`.

use super::numbers::encode;
use super::types::{Field, Shape, Types, shapes};
use super::{arguments, comment};
use crate::source::{Row, all, text, uses};
use anyhow::{Context, Result, ensure};
use syn::parse::{Parse, ParseStream};
use syn::{Ident, Item, Token, TraitItemFn, Variant, braced};

/// The reports that any widget may make come first. See `ReportKind` in the kit.
const FIRST_EVENT: usize = 2;

/// `NAME takes OPTIONS calls MACHINE`
pub struct Widget {
    name: Ident,
    options: Ident,
    machine: Option<Ident>,
}

impl Parse for Widget {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let (name, _, options): (_, Ident, _) = (input.parse()?, input.parse()?, input.parse()?);
        Ok(Self { name, options, machine: all(input)?.pop() })
    }
}

#[derive(Default)]
struct Wire {
    values: Vec<Row>,
    per_frame: Vec<Row>,
    switches: Vec<Row>,
    commands: Vec<TraitItemFn>,
    events: Vec<Variant>,
}

impl Parse for Wire {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let mut wire = Self::default();
        while !input.is_empty() {
            let part: Ident = input.parse()?;
            let body;
            braced!(body in input);
            match part.to_string().as_str() {
                "values" => wire.values = all(&body)?,
                "per_frame" => wire.per_frame = all(&body)?,
                "switches" => wire.switches = all(&body)?,
                "commands" => wire.commands = all(&body)?,
                _ => {
                    wire.events =
                        body.parse_terminated(Variant::parse, Token![,])?.into_iter().collect()
                }
            }
        }
        Ok(wire)
    }
}

pub fn wire(folder: &str, widget: &Widget, items: &[Item], types: &Types) -> Result<String> {
    let Widget { name, options, machine } = widget;
    ensure!(name == folder, "a widget takes the name of its folder, {folder}");
    let mut out = match shapes(items)?.into_iter().find(|(name, _)| name == "Options") {
        Some((name, shape)) => types.declare(&name, &shape)?,
        None => format!("export type Options = {options};\n"),
    };
    let core =
        machine.as_ref().map_or("unknown".into(), |machine| format!("Machine<\"{machine}\">"));
    out += &format!("export type Context = BaseContext<Options, {core}>;\n");
    Ok(out
        + &match uses(items, "wire").next() {
            Some(used) => traffic(used, types)?,
            None => {
                format!("export * from \"./{}\";\n", lender(items).context("there is no `wire!`")?)
            }
        })
}

/// The component whose wire is imported in place of a `wire!`.
fn lender(items: &[Item]) -> Option<String> {
    items.iter().filter(|item| matches!(item, Item::Use(_))).find_map(|item| {
        Some(
            text(item)
                .strip_prefix("use crate::")?
                .split_once("::wire::")?
                .0
                .rsplit("::")
                .next()?
                .into(),
        )
    })
}

/// The types and senders for a use of `wire!`.
pub fn traffic(used: &syn::Macro, types: &Types) -> Result<String> {
    let wire: Wire = used.parse_body()?;
    let mut out = handlers("Commands", &wire.commands, types)?;
    let commands = if wire.commands.is_empty() { "" } else { " & { commands: Commands }" };
    out += &format!("export type Widget = BaseWidget{commands};\n");

    let per_frame = ((1 << wire.per_frame.len()) - 1) << wire.values.len();
    let values = Vec::from_iter(wire.values.into_iter().chain(wire.per_frame).map(Field::from));
    let numbers_of = |value: &str| -> Result<Vec<String>> {
        let each = values
            .iter()
            .map(|field| encode(&format!("{value}.{}", field.name), &field.kind, types));
        Ok(each.collect::<Result<Vec<_>>>()?.concat())
    };
    if !values.is_empty() {
        out += "/** Sends the values if one changed. A per-frame one counts only while it is read. */\n";
        out += &format!(
            "export const publish = (cx: BaseContext, values: Values): void => cx.publish([{}], {per_frame:#b});\n",
            numbers_of("values")?.join(", ")
        );
    }

    for (index, switch) in wire.switches.iter().enumerate() {
        let (doc, name) = (comment(&switch.attributes, ""), &switch.name);
        out += &format!(
            "{doc}export const is{name} = (cx: Context): boolean => !!(cx.switches & {:#b});\n",
            1 << index
        );
    }

    for (index, event) in wire.events.iter().enumerate() {
        out += &emitter(index, event, numbers_of, types)?;
    }
    Ok(out + &types.declare("Values", &Shape::Struct { base: None, fields: values })?)
}

/// The function that sends an event. `numbers_of` encodes a field that holds the widget's values.
fn emitter(
    index: usize,
    event: &Variant,
    numbers_of: impl Fn(&str) -> Result<Vec<String>>,
    types: &Types,
) -> Result<String> {
    let (mut members, mut numbers, mut texts) = (Vec::new(), Vec::new(), Vec::new());
    for field in &event.fields {
        let (name, kind) = (text(&field.ident), &field.ty);
        let value = format!("event.{name}");
        members.push(format!("{name}: {}", types.typescript(kind)?));
        match text(kind).as_str() {
            "Values" => numbers.extend(numbers_of(&value)?),
            "String" => texts.push(value),
            "Vec<String>" => {
                numbers.push(format!("{value}.length"));
                texts.push(value);
            }
            _ => numbers.extend(encode(&value, kind, types)?),
        }
    }
    let [members, numbers, texts] = [members, numbers, texts].map(|list| list.join(", "));
    let given = if members.is_empty() { members } else { format!(", event: {{ {members} }}") };
    Ok(comment(&event.attrs, "")
        + &format!(
            "export const emit{} = (cx: BaseContext{given}): void => cx.emit({}, [{numbers}], [{texts}]);\n",
            event.ident,
            index + FIRST_EVENT
        ))
}

/// An interface with a method for each message, so that leaving one out does not compile.
pub fn handlers(name: &str, messages: &[TraitItemFn], types: &Types) -> Result<String> {
    let mut out = format!("export interface {name} {{\n");
    for message in messages {
        let fields = arguments(&message.sig)
            .into_iter()
            .map(|(name, kind)| Ok(format!("{name}: {}", types.typescript(&kind)?)));
        let fields = fields.collect::<Result<Vec<_>>>()?.join(", ");
        let given = if fields.is_empty() { fields } else { format!("given: {{ {fields} }}") };
        out += &format!(
            "{}  {}: ({given}) => void;\n",
            comment(&message.attrs, "  "),
            message.sig.ident
        );
    }
    Ok(out + "}\n")
}
