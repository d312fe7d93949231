//! Reads an event's fields from a report. Numbers and texts travel apart, each in order.

use super::Report;
use headroom_core::flat::Number;

pub(crate) struct Reader<'a> {
    numbers: std::slice::Iter<'a, f64>,
    /// With a NUL between each and the next.
    texts: &'a str,
}

impl<'a> Reader<'a> {
    pub fn new(report: &'a Report) -> Self {
        Self { numbers: report.numbers.iter(), texts: &report.text }
    }

    pub fn number<T: Number>(&mut self) -> T {
        T::from_number(self.numbers.next().copied().unwrap_or_default())
    }
}

/// A field of an event.
pub(crate) trait Reported {
    fn read(reader: &mut Reader) -> Self;
}

macro_rules! reported_numbers {
    ($($type:ty),*) => {$(
        impl $crate::bridge::Reported for $type {
            fn read(reader: &mut $crate::bridge::Reader) -> Self {
                reader.number()
            }
        }
    )*};
}
pub(crate) use reported_numbers;

reported_numbers!(bool, f64, usize, Option<usize>);

impl Reported for String {
    fn read(reader: &mut Reader) -> Self {
        let (text, rest) = reader.texts.split_once('\0').unwrap_or((reader.texts, ""));
        reader.texts = rest;
        text.into()
    }
}

/// Its length, and then its items.
impl<T: Reported> Reported for Vec<T> {
    fn read(reader: &mut Reader) -> Self {
        (0..reader.number::<usize>()).map(|_| T::read(reader)).collect()
    }
}
