//! A typed function for each call in a use of `machine!`.

use super::numbers::{decode, encode};
use super::types::Types;
use super::{arguments, comment};
use anyhow::Result;
use heck::ToLowerCamelCase;
use syn::{ImplItem, ItemImpl, ReturnType};

pub fn calls(machine: &str, block: &ItemImpl, types: &Types) -> Result<String> {
    let mut out = String::new();
    for (operation, item) in block.items.iter().enumerate() {
        let ImplItem::Fn(method) = item else { continue };
        let mut parameters = vec![format!("core: Machine<\"{machine}\">")];
        let mut numbers = vec![operation.to_string()];
        for (name, kind) in arguments(&method.sig) {
            let name = name.to_lower_camel_case();
            parameters.push(format!("{name}: {}", types.typescript(&kind)?));
            numbers.extend(encode(&name, &kind, types)?);
        }
        let call = format!("core({})", numbers.join(", "));
        let (answer, body) = match &method.sig.output {
            ReturnType::Default => ("unknown".into(), call),
            ReturnType::Type(_, kind) => {
                let mut first = Some(call);
                let mut next = || first.take().unwrap_or("core(Operation.Next)".into());
                (types.typescript(kind)?, decode(kind, &mut next, types)?)
            }
        };
        let name = method.sig.ident.to_string().to_lower_camel_case();
        out += &comment(&method.attrs, "");
        out += &format!("export const {name} = ({}): {answer} => {body};\n", parameters.join(", "));
    }
    Ok(out)
}
