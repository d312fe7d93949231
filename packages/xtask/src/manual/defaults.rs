//! Says what a default is, by following the constants in its expression.

use crate::source::text;
use syn::{Expr, ImplItem, Item, Member, Stmt, Type};

pub struct Defaults<'a>(pub &'a [Item]);

impl Defaults<'_> {
    /// With no expression, it is the type's own default.
    pub fn describe(&self, kind: &Type, given: Option<&Expr>) -> String {
        let value = given.map_or_else(|| self.of_type(&text(kind)), |given| self.value(given));
        match value.as_str() {
            "false" => "off".into(),
            "true" => "on".into(),
            "None" | "" => "none".into(),
            made if made.ends_with("::new()") => "none".into(),
            other => format!("`{}`", other.strip_suffix(".0").unwrap_or(other)),
        }
    }

    fn of_type(&self, name: &str) -> String {
        let is_default = |variant: &&syn::Variant| {
            variant.attrs.iter().any(|each| each.path().is_ident("default"))
        };
        let variant = self.0.iter().find_map(|item| match item {
            Item::Enum(item) if item.ident == name => item.variants.iter().find(is_default),
            _ => None,
        });
        match (name, variant) {
            ("bool", _) => "false".into(),
            ("f64", _) => "0".into(),
            (_, Some(variant)) => format!("{name}::{}", variant.ident),
            _ => String::new(),
        }
    }

    fn value(&self, given: &Expr) -> String {
        match given {
            Expr::MethodCall(call) => self.value(&call.receiver),
            // A pair whose halves are the same is written as one number.
            Expr::Call(call) if matches!(text(&call.func).as_str(), "Value" | "UpDown::new") => {
                let mut parts: Vec<_> = call.args.iter().map(|part| self.value(part)).collect();
                parts.dedup();
                parts.join(", ")
            }
            Expr::Field(field) => {
                let owner = text(&field.base).replace("::default()", "");
                self.default_field(&owner, &field.member)
                    .map_or_else(|| text(given), |found| self.value(found))
            }
            Expr::Call(call) if text(&call.func).ends_with("::default") => {
                let owner = text(&call.func).replace("::default", "");
                self.default_of(&owner)
                    .map_or_else(|| text(given), |found| text(found).replace("Self", &owner))
            }
            _ => self
                .0
                .iter()
                .find_map(|item| match item {
                    Item::Const(item) if item.ident == text(given) => Some(self.value(&item.expr)),
                    _ => None,
                })
                .unwrap_or_else(|| text(given)),
        }
    }

    fn members(&self, owner: &str) -> impl Iterator<Item = &ImplItem> {
        self.0.iter().flat_map(move |item| match item {
            Item::Impl(block) if text(&block.self_ty) == owner => &block.items[..],
            _ => &[],
        })
    }

    fn default_of(&self, owner: &str) -> Option<&Expr> {
        self.members(owner).find_map(|member| match member {
            ImplItem::Fn(function) if function.sig.ident == "default" => {
                match function.block.stmts.last()? {
                    Stmt::Expr(value, _) => Some(value),
                    _ => None,
                }
            }
            _ => None,
        })
    }

    fn default_field(&self, owner: &str, name: &Member) -> Option<&Expr> {
        self.members(owner).find_map(|member| match member {
            ImplItem::Const(syn::ImplItemConst { ident, expr: Expr::Struct(value), .. })
                if ident == "DEFAULT" =>
            {
                value
                    .fields
                    .iter()
                    .find(|field| text(&field.member) == text(name))
                    .map(|field| &field.expr)
            }
            _ => None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_default_is_followed_to_its_value() {
        let source = "
            const GAP: f64 = 4.0;
            enum Way { Up, #[default] Down }
            impl Choices { const DEFAULT: Self = Self { slack: UpDown::new(GAP, GAP) }; }";
        let items = syn::parse_file(source).unwrap().items;
        for (kind, given, expected) in [
            ("f64", "Value(GAP)", "`4`"),
            ("UpDown", "Choices::default().slack", "`4`"),
            ("String", "\"Menu\".to_string()", "`\"Menu\"`"),
            ("Way", "", "`Way::Down`"),
            ("bool", "", "off"),
            ("Option<f64>", "None", "none"),
        ] {
            let given: Option<Expr> = syn::parse_str(given).ok();
            assert_eq!(
                Defaults(&items).describe(&syn::parse_str(kind).unwrap(), given.as_ref()),
                expected
            );
        }
    }
}
