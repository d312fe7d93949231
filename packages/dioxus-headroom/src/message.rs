//! Commands for the page script, as JSON. Written by hand, so that web apps need not link serde.

use headroom_core::Edge;
use std::fmt::Write;

pub(crate) struct Message {
    json: String,
    invalid: Vec<&'static str>,
}

impl Message {
    pub fn new(verb: &str) -> Self {
        let mut json = String::from("{\"do\":");
        quote(&mut json, verb);
        Self { json, invalid: Vec::new() }
    }

    /// The options of a hook, which runs with or without an element.
    pub fn options(name: &str) -> Self {
        Self::new("options").text("name", name)
    }

    /// The options of a widget that waits for its element.
    pub fn element_options(name: &str) -> Self {
        Self::options(name).flag("needsElement", true)
    }

    pub fn text(mut self, key: &str, text: &str) -> Self {
        quote(self.key(key), text);
        self
    }

    pub fn texts(mut self, key: &str, texts: &[&str]) -> Self {
        let json = self.key(key);
        json.push('[');
        for (index, text) in texts.iter().enumerate() {
            if index > 0 {
                json.push(',');
            }
            quote(json, text);
        }
        json.push(']');
        self
    }

    pub fn flag(mut self, key: &str, flag: bool) -> Self {
        self.key(key).push_str(if flag { "true" } else { "false" });
        self
    }

    pub fn edge(self, edge: Edge) -> Self {
        self.text("edge", edge_name(edge))
    }

    /// A number that is known to be finite.
    pub fn number(mut self, key: &str, number: f64) -> Self {
        _ = write!(self.key(key), "{number}");
        self
    }

    /// A user's length. If it is negative or not finite, the page gets `default` and warns of `prop`.
    pub fn length(self, key: &str, prop: &'static str, length: f64, default: f64) -> Self {
        let message = self.optional_length(key, prop, length);
        if is_length(length) { message } else { message.number(key, default) }
    }

    /// As [`length`](Self::length), but a bad one is left out.
    pub fn optional_length(self, key: &str, prop: &'static str, length: f64) -> Self {
        if is_length(length) { self.number(key, length) } else { self.reject(prop) }
    }

    /// A user's number that may be negative, and whose default is 0.
    pub fn signed(self, prop: &'static str, number: f64) -> Self {
        if number.is_finite() {
            self.number(prop, number)
        } else {
            self.length(prop, prop, number, 0.0)
        }
    }

    /// Has the page warn that `prop` is not valid.
    pub fn reject(mut self, prop: &'static str) -> Self {
        self.invalid.push(prop);
        self
    }

    pub fn finish(mut self) -> String {
        if !self.invalid.is_empty() {
            let invalid = std::mem::take(&mut self.invalid);
            self = self.texts("invalid", &invalid);
        }
        self.json + "}"
    }

    fn key(&mut self, key: &str) -> &mut String {
        self.json.push(',');
        quote(&mut self.json, key);
        self.json.push(':');
        &mut self.json
    }
}

pub(crate) fn is_length(number: f64) -> bool {
    number.is_finite() && number >= 0.0
}

pub(crate) fn edge_name(edge: Edge) -> &'static str {
    if edge == Edge::Bottom { "bottom" } else { "top" }
}

/// Appends a string literal that is the same in JSON and JavaScript, and inert in HTML: all but
/// letters, digits and a little punctuation is escaped.
pub(crate) fn quote(out: &mut String, text: &str) {
    out.push('"');
    for unit in text.encode_utf16() {
        match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii_alphanumeric() || b" -_.,:#{}[]".contains(&byte) => {
                out.push(byte.into())
            }
            _ => _ = write!(out, "\\u{unit:04x}"),
        }
    }
    out.push('"');
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_cannot_leave_its_quotes() {
        let mut out = String::new();
        quote(&mut out, "\"\\</a>'\n😀");
        assert_eq!(out, r#""\u0022\u005c\u003c\u002fa\u003e\u0027\u000a\ud83d\ude00""#);
    }

    #[test]
    fn a_bad_length_becomes_its_default_and_is_named() {
        let json = Message::new("x")
            .length("a", "offset", f64::NAN, 5.0)
            .length("b", "gap", 1.5, 0.0)
            .finish();
        assert_eq!(json, r#"{"do":"x","a":5,"b":1.5,"invalid":["offset"]}"#);
    }
}
