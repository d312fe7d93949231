//! The machines as functions of numbers, which is all that crosses a WebAssembly boundary cheaply.
//!
//! Each machine declares its calls in its own `flat.rs`, by name and type. `cargo xtask generate`
//! reads those declarations and writes the page script's side. The script calls the same functions
//! whether they are linked into a web app or embedded in a webview. Not part of the public API.
#![allow(missing_docs)]

mod instances;
mod numbers;

pub use crate::geometry::ROUNDING;
pub(crate) use instances::Instances;
pub use numbers::{Counted, Flat, Number, Numbers};

/// `(instance, operation, four numbers) -> the first number of the answer`
pub type Entry = extern "C" fn(u32, u32, f64, f64, f64, f64) -> f64;

// The operations that every machine has. A machine numbers its own from 0.
pub const CREATE: u32 = 100;
pub const DESTROY: u32 = 101;
pub const COUNT: u32 = 102;
/// Gives four numbers ahead of a call whose arguments take more than four.
pub const STAGE: u32 = 103;
/// Takes the next number of the last call's answer.
pub const NEXT: u32 = 104;

/// Makes each method of an `impl` a call for the page script, and declares the entry point.
macro_rules! machine {
    (impl $machine:ident {$(
        $(#[doc = $doc:literal])*
        fn $call:ident(&mut $self:ident $(, $argument:ident: $type:ty)* $(,)?) $(-> $answer:ty)? $body:block
    )*}) => {
        impl $machine {
            $($(#[doc = $doc])* fn $call(&mut $self $(, $argument: $type)*) $(-> $answer)? $body)*
        }

        #[allow(non_camel_case_types)]
        enum Operation { $($call),* }

        /// Their names, in the order of their numbers.
        pub const CALLS: &[&str] = &[$(stringify!($call)),*];

        std::thread_local! {
            static INSTANCES: $crate::flat::Instances<$machine> = const { $crate::flat::Instances::new() };
        }

        /// The [`Entry`](crate::flat::Entry).
        pub extern "C" fn call(instance: u32, operation: u32, a: f64, b: f64, c: f64, d: f64) -> f64 {
            INSTANCES.with(|instances| {
                instances.call(instance, operation, [a, b, c, d], |machine, numbers| {
                    $(if operation == Operation::$call as u32 {
                        let answer = machine.$call($(<$type as $crate::flat::Flat>::take(numbers)),*);
                        return numbers.answer(answer);
                    })*
                    f64::NAN
                })
            })
        }
    };
}
pub(crate) use machine;

macro_rules! list {
    ($($machine:ident),*) => {
        $(pub use crate::$machine::flat as $machine;)*

        /// Each machine's name, entry point and calls.
        pub const MACHINES: &[(&str, Entry, &[&str])] =
            &[$((stringify!($machine), $machine::call, $machine::CALLS)),*];
    };
}

list!(
    bar, follow, history, loader, menu, motion, pull, reading, sections, sticky, tabs, themes,
    threshold
);

// What components use directly, as they render.
pub use crate::history::MemoryEntries;
pub use crate::menu::current_page::leads_to;
