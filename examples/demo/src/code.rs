//! Rust source, lightly coloured.

use dioxus::prelude::*;

const KEYWORDS: &[&str] =
    &["use", "pub", "fn", "let", "mut", "move", "if", "else", "for", "in", "true", "false", "rsx"];

#[component]
pub fn Code(source: String, label: String) -> Element {
    let mut rest = source.as_str();
    let tokens = std::iter::from_fn(|| {
        let (class, length) = next_token(rest)?;
        let token;
        (token, rest) = rest.split_at(length);
        Some((class, token))
    });
    rsx! {
        pre { class: "code", tabindex: 0, role: "group", aria_label: label,
            code { for (class, token) in tokens { span { class, "{token}" } } }
        }
    }
}

fn next_token(text: &str) -> Option<(&'static str, usize)> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let first = text.chars().next()?;
    let word = &text[..text.find(|c| !is_word(c)).unwrap_or(text.len())];
    Some(match first {
        '/' if text.starts_with("//") => ("comment", text.find('\n').unwrap_or(text.len())),
        '"' => ("string", text[1..].find('"').map_or(text.len(), |end| end + 2)),
        _ if KEYWORDS.contains(&word) => ("keyword", word.len()),
        _ if first.is_uppercase() => ("type", word.len()),
        _ => ("", word.len().max(first.len_utf8())),
    })
}
