//! A workaround that released programs need: it lets a text prop take an `Option`.
//!
//! Text props were released as `String` fields whose setters take anything that can be displayed, or
//! an `Option` of that. `derive(Props)` in dioxus-core-macro 0.7.10 has no such setter. But for an
//! `into` prop it calls `dioxus_core::SuperInto` by that relative path, so each file with props imports
//! the module below under that name, with a trait of our own.
//! <https://docs.rs/crate/dioxus-core-macro/0.7.10/source/src/props/mod.rs>
//!
//! If a Dioxus release changes that path, `tests/super_into_shadow.rs` stops compiling.

/// The type of a text prop. The derive gives a prop that is spelt `String` a fixed setter.
pub(crate) type Text = String;

pub mod dioxus_core {
    use crate::{AsyncHandler, Value};
    use dioxus::core::SuperInto as Usual;
    pub use dioxus::core::*;
    use std::fmt::Display;

    pub trait SuperInto<Prop, Marker> {
        fn super_into(self) -> Prop;
    }

    pub struct FromText;
    pub struct FromOptionalText;

    impl<T: Display> SuperInto<String, FromText> for T {
        fn super_into(self) -> String {
            self.to_string()
        }
    }

    impl<T: Display> SuperInto<String, FromOptionalText> for Option<T> {
        fn super_into(self) -> String {
            self.map(|text| text.to_string()).unwrap_or_default()
        }
    }

    macro_rules! as_usual {
        ($($prop:ty $(where $inner:ident)?),*) => {$(
            impl<T: Usual<$prop, Marker>, Marker $(, $inner)?> SuperInto<$prop, Marker> for T {
                fn super_into(self) -> $prop {
                    Usual::super_into(self)
                }
            }
        )*};
    }

    as_usual!(Value<V> where V, Option<V> where V, AsyncHandler);
}
