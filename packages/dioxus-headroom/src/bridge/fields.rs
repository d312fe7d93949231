//! Lets a test list the values in a struct of props or options. `src/defaults.rs` is that test.

/// A value that the manual and the API snapshot can name.
pub(crate) trait Shown {
    fn shown(&self) -> String;
}

pub(crate) trait Fields {
    /// Each field's name and value.
    fn fields(&self) -> Vec<(&'static str, String)>;
}

macro_rules! impl_fields {
    ($name:ident { $($(#[$meta:meta])* pub $field:ident: $type:ty,)* }) => {
        impl $crate::bridge::Fields for $name {
            fn fields(&self) -> Vec<(&'static str, String)> {
                vec![$((stringify!($field), $crate::bridge::Shown::shown(&self.$field)),)*]
            }
        }
    };
}
pub(crate) use impl_fields;
