//! How values become numbers. `packages/xtask/src/wire/numbers.rs` writes the page's half.

use std::string::String;
use std::vec::Vec;

/// A call's arguments, and then its answer.
pub struct Numbers {
    all: Vec<f64>,
    next: usize,
    is_staging: bool,
}

impl Numbers {
    pub(super) const fn new() -> Self {
        Self { all: Vec::new(), next: 0, is_staging: false }
    }

    pub(super) fn stage(&mut self, given: [f64; 4]) {
        if !core::mem::replace(&mut self.is_staging, true) {
            self.clear();
        }
        for number in given {
            self.push(number);
        }
    }

    pub(super) fn end_call(&mut self) {
        self.is_staging = false;
    }

    /// Keeps `answer` to be read, and returns its first number.
    pub(crate) fn answer(&mut self, answer: impl Flat) -> f64 {
        self.clear();
        answer.give(self);
        self.next().unwrap_or_default()
    }

    pub(super) fn next(&mut self) -> Option<f64> {
        let number = *self.all.get(self.next)?;
        self.next += 1;
        Some(number)
    }

    fn push(&mut self, number: f64) {
        self.all.push(number);
    }

    fn clear(&mut self) {
        self.all.clear();
        self.next = 0;
    }
}

/// A value that crosses as a row of numbers.
pub trait Flat {
    fn take(numbers: &mut Numbers) -> Self;
    fn give(self, numbers: &mut Numbers);
}

/// A value that crosses as one number. Any number gives some value.
pub trait Number: Copy {
    fn from_number(number: f64) -> Self;
    fn to_number(self) -> f64;
}

/// A [`Number`] that counts from 0. In an `Option` it counts from 1, and 0 is `None`.
pub trait Counted: Number {}

impl<T: Number> Flat for T {
    fn take(numbers: &mut Numbers) -> Self {
        Self::from_number(numbers.next().unwrap_or(f64::NAN))
    }

    fn give(self, numbers: &mut Numbers) {
        numbers.push(self.to_number());
    }
}

impl Flat for () {
    fn take(_: &mut Numbers) {}
    fn give(self, _: &mut Numbers) {}
}

/// Its length, and then its UTF-16 units.
impl Flat for String {
    fn take(numbers: &mut Numbers) -> Self {
        let length = usize::take(numbers);
        let units = core::iter::from_fn(|| numbers.next()).take(length).map(|unit| unit as u16);
        char::decode_utf16(units).map(|each| each.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
    }

    fn give(self, numbers: &mut Numbers) {
        self.encode_utf16().count().give(numbers);
        self.encode_utf16().for_each(|unit| numbers.push(unit.into()));
    }
}

impl Number for f64 {
    fn from_number(number: f64) -> Self {
        number
    }

    fn to_number(self) -> f64 {
        self
    }
}

impl Number for bool {
    fn from_number(number: f64) -> Self {
        number > 0.0
    }

    fn to_number(self) -> f64 {
        u8::from(self).into()
    }
}

impl Number for i32 {
    fn from_number(number: f64) -> Self {
        number as Self
    }

    fn to_number(self) -> f64 {
        self.into()
    }
}

impl Counted for usize {}

impl Number for usize {
    fn from_number(number: f64) -> Self {
        // Well within 32 bits, so that the embedded core and a native one agree.
        (number as i32).max(0) as Self
    }

    fn to_number(self) -> f64 {
        self as f64
    }
}

/// `None` is NaN.
impl Number for Option<f64> {
    fn from_number(number: f64) -> Self {
        (!number.is_nan()).then_some(number)
    }

    fn to_number(self) -> f64 {
        self.unwrap_or(f64::NAN)
    }
}

impl<T: Counted> Number for Option<T> {
    fn from_number(number: f64) -> Self {
        (number >= 1.0).then(|| T::from_number(number - 1.0))
    }

    fn to_number(self) -> f64 {
        self.map_or(0.0, |value| value.to_number() + 1.0)
    }
}

/// Defines a type that crosses to the page script. An enum is its variant's index. A struct is its
/// fields in order, and is made by the function after `via`, if there is one.
#[doc(hidden)]
#[macro_export]
macro_rules! crosses {
    (
        $(#[$meta:meta])*
        $visibility:vis enum $name:ident {
            $(#[$first_meta:meta])* $first:ident,
            $($(#[$variant_meta:meta])* $variant:ident,)*
        }
    ) => {
        $(#[$meta])*
        $visibility enum $name {
            $(#[$first_meta])* $first,
            $($(#[$variant_meta])* $variant,)*
        }

        impl $crate::flat::Counted for $name {}

        impl $crate::flat::Number for $name {
            fn from_number(number: f64) -> Self {
                [Self::$first, $(Self::$variant),*].get(number as usize).copied().unwrap_or(Self::$first)
            }

            fn to_number(self) -> f64 {
                (self as u8).into()
            }
        }
    };
    (
        $(#[$meta:meta])*
        $visibility:vis struct $name:ident {
            $($(#[$field_meta:meta])* $field_visibility:vis $field:ident: $type:ty,)*
        }
        $(via $constructor:path)?
    ) => {
        $(#[$meta])*
        $visibility struct $name {
            $($(#[$field_meta])* $field_visibility $field: $type,)*
        }

        impl $crate::flat::Flat for $name {
            fn take(numbers: &mut $crate::flat::Numbers) -> Self {
                $(let $field = <$type as $crate::flat::Flat>::take(numbers);)*
                $crate::crosses!(@make $($constructor)? { $($field),* })
            }

            fn give(self, numbers: &mut $crate::flat::Numbers) {
                $($crate::flat::Flat::give(self.$field, numbers);)*
            }
        }
    };
    (@make { $($field:ident),* }) => { Self { $($field),* } };
    (@make $constructor:path { $($field:ident),* }) => { $constructor($($field),*) };
}
