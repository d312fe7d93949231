//! What goes to the page script, as JSON. Written by hand, so that web apps need not link serde.
//!
//! Where a type has a form of its own, a `TypeScript:` line on its `impl` tells the generator.

use headroom_core::{BarMode, Direction, Easing, Edge, UpDown};
use std::fmt::Write;
use std::time::Duration;

/// A value that the page script can be sent.
pub(crate) trait Data {
    fn write(&self, json: &mut Json);

    /// Whether a user may give this. A number must be a length, unless its row has another check.
    fn is_valid(&self) -> bool {
        true
    }

    /// Writes what stands in for this invalid value.
    fn write_mended(&self, default: &Self, json: &mut Json)
    where
        Self: Sized,
    {
        default.write(json);
    }
}

/// Data with named fields.
pub(crate) trait Record {
    fn write_fields(&self, json: &mut Json);
}

#[derive(Default)]
pub(crate) struct Json {
    text: String,
    /// The fields that were not valid, for the page to warn of.
    pub invalid: Vec<&'static str>,
}

impl Json {
    /// Starts an object whose `do` says what it is.
    pub fn message(verb: &str) -> Self {
        let mut json = Self::default();
        json.text.push('{');
        json.field("do", &verb);
        json
    }

    /// Ends a [`message`](Self::message).
    pub fn finish(mut self) -> Self {
        self.text.push('}');
        self
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn field(&mut self, name: &str, value: &impl Data) {
        self.key(name);
        value.write(self);
    }

    /// Writes a user's value, or its default if it is not valid.
    pub fn checked<T: Data>(
        &mut self,
        name: &'static str,
        value: &T,
        is_valid: bool,
        default: impl FnOnce() -> T,
    ) {
        self.key(name);
        if is_valid {
            value.write(self);
        } else {
            self.invalid.push(name);
            value.write_mended(&default(), self);
        }
    }

    fn key(&mut self, name: &str) {
        self.separate();
        quote(&mut self.text, name);
        self.text.push(':');
    }

    fn separate(&mut self) {
        if !matches!(self.text.as_bytes().last(), Some(b'{' | b'[')) {
            self.text.push(',');
        }
    }
}

impl<T: Record> Data for T {
    fn write(&self, json: &mut Json) {
        json.text.push('{');
        self.write_fields(json);
        json.text.push('}');
    }
}

/// TypeScript: `unknown`
impl Data for &Json {
    fn write(&self, json: &mut Json) {
        json.text.push_str(&self.text);
    }
}

impl Data for bool {
    fn write(&self, json: &mut Json) {
        json.text.push_str(if *self { "true" } else { "false" });
    }
}

impl Data for f64 {
    fn write(&self, json: &mut Json) {
        // JSON has no other numbers, and a checked field never has one.
        _ = write!(json.text, "{}", if self.is_finite() { *self } else { 0.0 });
    }

    fn is_valid(&self) -> bool {
        is_length(*self)
    }
}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl Data for $type {
            fn write(&self, json: &mut Json) {
                (*self as f64).write(json);
            }
        }
    )*};
}

numbers!(i32, u32, usize);

impl Data for &str {
    fn write(&self, json: &mut Json) {
        quote(&mut json.text, self);
    }
}

impl Data for String {
    fn write(&self, json: &mut Json) {
        self.as_str().write(json);
    }
}

impl<T: Data> Data for Option<T> {
    fn write(&self, json: &mut Json) {
        match self {
            Some(value) => value.write(json),
            None => json.text.push_str("null"),
        }
    }

    fn is_valid(&self) -> bool {
        self.as_ref().is_none_or(T::is_valid)
    }
}

impl<T: Data> Data for Vec<T> {
    fn write(&self, json: &mut Json) {
        json.text.push('[');
        for item in self {
            json.separate();
            item.write(json);
        }
        json.text.push(']');
    }
}

/// In milliseconds.
///
/// TypeScript: `number`
impl Data for Duration {
    fn write(&self, json: &mut Json) {
        (self.as_secs_f64() * 1000.0).write(json);
    }
}

/// Sends each of these enums as its variant's index.
macro_rules! numbered {
    ($($type:ty),*) => {$(
        impl $crate::bridge::Data for $type {
            fn write(&self, json: &mut $crate::bridge::Json) {
                $crate::bridge::Data::write(&(*self as u32), json);
            }
        }
    )*};
}
pub(crate) use numbered;

numbered!(BarMode);

/// By name, which the script uses as a CSS property.
impl Data for Edge {
    fn write(&self, json: &mut Json) {
        edge_name(*self).write(json);
    }
}

/// TypeScript: `[number, number, number, number]`
impl Data for Easing {
    fn write(&self, json: &mut Json) {
        self.control_points().to_vec().write(json);
    }

    fn is_valid(&self) -> bool {
        Easing::is_valid(*self)
    }
}

impl Data for UpDown {
    fn write(&self, json: &mut Json) {
        self.write_mended(self, json);
    }

    fn is_valid(&self) -> bool {
        is_length(self.get(Direction::Up)) && is_length(self.get(Direction::Down))
    }

    /// A good half is kept.
    fn write_mended(&self, default: &Self, json: &mut Json) {
        json.text.push('{');
        for (name, way) in [("up", Direction::Up), ("down", Direction::Down)] {
            json.field(name, &if is_length(self.get(way)) { self } else { default }.get(way));
        }
        json.text.push('}');
    }
}

pub(crate) fn is_length(number: f64) -> bool {
    number.is_finite() && number >= 0.0
}

/// The check for a number that may be negative.
pub(crate) fn is_finite(number: &f64) -> bool {
    number.is_finite()
}

pub(crate) fn edge_name(edge: Edge) -> &'static str {
    if edge == Edge::Bottom { "bottom" } else { "top" }
}

/// Appends a string literal that is the same in JSON and JavaScript, and inert in HTML: all but
/// letters, digits and a little punctuation is escaped.
pub(super) fn quote(out: &mut String, text: &str) {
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
    use crate::bridge::record;

    #[test]
    fn text_cannot_leave_its_quotes() {
        let mut out = String::new();
        quote(&mut out, "\"\\</a>'\n😀");
        assert_eq!(out, r#""\u0022\u005c\u003c\u002fa\u003e\u0027\u000a\ud83d\ude00""#);
    }

    #[test]
    fn a_bad_value_becomes_its_default_and_is_named() {
        record! {
            struct Sample {
                offset: f64 = 5.0,
                gap: Option<f64> = None,
                tolerance: UpDown = UpDown::new(1.0, 2.0),
                names: Vec<String>,
            }
        }
        let (tolerance, names) = (UpDown::new(-1.0, 20.0), vec!["[".into(), "b".into()]);
        let mut json = Json::default();
        Sample { offset: f64::NAN, gap: Some(1.5), tolerance, names }.write(&mut json);
        let expected = r#"{"offset":5,"gap":1.5,"tolerance":{"up":1,"down":20},"names":["[","b"]}"#;
        assert_eq!((json.as_str(), &json.invalid[..]), (expected, &["offset", "tolerance"][..]));
    }
}
