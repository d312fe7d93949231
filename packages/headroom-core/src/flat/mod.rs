//! The machines as functions of numbers, which is all that crosses a WebAssembly boundary cheaply.
//!
//! The page script calls these same functions whether they are linked into a web app or embedded
//! in a webview. Not part of the public API.
#![allow(missing_docs)]

extern crate std;

use core::cell::RefCell;
use std::vec::Vec;

/// `(instance, operation, a, b, c, d) -> result`
pub type Entry = extern "C" fn(u32, u32, f64, f64, f64, f64) -> f64;

/// The operations that every machine has. A machine numbers its own from 0.
pub const CREATE: u32 = 100;
pub const DESTROY: u32 = 101;
pub const COUNT: u32 = 102;

/// Declares a machine's module contents: its operations, their names and its entry point.
macro_rules! machine {
    ($machine:ty { $($op:ident),* $(,)? }) => {
        #[derive(Clone, Copy)]
        pub enum Op { $($op),* }

        pub const NAMES: &[&str] = &[$(stringify!($op)),*];

        super::std::thread_local! {
            static INSTANCES: super::Instances<$machine> = const { super::Instances::new() };
        }

        pub extern "C" fn call(instance: u32, op: u32, a: f64, b: f64, c: f64, d: f64) -> f64 {
            INSTANCES.with(|instances| {
                instances.call(instance, op, |machine| {
                    Some(machine.run(*[$(Op::$op),*].get(op as usize)?, a, b, c, d))
                })
            })
        }
    };
}

pub mod bar;
pub mod menu;
pub mod reading;
pub mod sections;
pub mod sticky;
pub mod threshold;

macro_rules! list {
    ($($machine:ident),*) => { &[$((stringify!($machine), $machine::call, $machine::NAMES)),*] };
}

/// Each machine's name, entry point and operations.
pub const MACHINES: &[(&str, Entry, &[&str])] =
    list!(bar, menu, reading, sections, sticky, threshold);

struct Instances<M>(RefCell<Vec<Option<M>>>);

impl<M: Default> Instances<M> {
    const fn new() -> Self {
        Self(RefCell::new(Vec::new()))
    }

    /// Gives NaN for an instance or operation that does not exist.
    fn call(&self, instance: u32, op: u32, run: impl FnOnce(&mut M) -> Option<f64>) -> f64 {
        let Ok(mut slots) = self.0.try_borrow_mut() else { return f64::NAN };
        let result = match op {
            CREATE => {
                let index = slots.iter().position(Option::is_none).unwrap_or(slots.len());
                if index == slots.len() {
                    slots.push(None);
                }
                slots.get_mut(index).map(|slot| {
                    *slot = Some(M::default());
                    index as f64
                })
            }
            DESTROY => slots.get_mut(instance as usize).and_then(Option::take).map(|_| 0.0),
            COUNT => Some(slots.iter().flatten().count() as f64),
            _ => slots.get_mut(instance as usize).and_then(Option::as_mut).and_then(run),
        };
        result.unwrap_or(f64::NAN)
    }
}

fn flag(value: bool) -> f64 {
    f64::from(u8::from(value))
}
