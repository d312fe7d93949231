//! The macros by which each `wire.rs` declares what passes between a component and its widget.
//! `cargo xtask generate` reads the same declarations, and writes the page script's types.

/// Declares the widget: its name, its options and the machine that it calls, if any.
/// One that `may_call` a machine also starts where WebAssembly is off.
///
/// A `Wire` and its `Update` must be in scope, from [`wire!`].
macro_rules! widget {
    ($name:ident takes $options:ident $(calls $machine:ident)? $(may_call $optional:ident)?) => {
        $crate::bridge::page_module!($name $(, true, $machine)? $(, false, $optional)?);

        /// Runs the widget while the caller is mounted. `on_update` gets the latest options back.
        pub(crate) fn use_widget(
            wire: Wire,
            role: $crate::bridge::Role,
            options: $options,
            on_update: impl Fn(&$options, Update) + 'static,
        ) {
            let mut json = $crate::bridge::Json::default();
            $crate::bridge::Data::write(&options, &mut json);
            let handler = move |update: $crate::bridge::Update| {
                if let Some(update) = Update::from_bridge(update) {
                    on_update(&options, update);
                }
            };
            $crate::bridge::use_widget(wire.link, &MODULE, role, json, std::rc::Rc::new(handler));
        }
    };
}
pub(crate) use widget;

/// Declares options that no hook takes. It may start with all of a hook's, after `..`. A row with
/// a default is a user's value, and is checked.
macro_rules! record {
    (
        $(#[$meta:meta])*
        $visibility:vis struct $name:ident {
            $(..$base:ident: $base_type:ty,)?
            $($(#[doc = $doc:literal])* $field:ident: $type:ty $(= $default:expr)?,)*
        }
    ) => {
        $(#[$meta])*
        $visibility struct $name {
            $(pub $base: $base_type,)?
            $($(#[doc = $doc])* pub $field: $type,)*
        }

        impl $crate::bridge::Record for $name {
            fn write_fields(&self, json: &mut $crate::bridge::Json) {
                $($crate::bridge::Record::write_fields(&self.$base, json);)?
                $($crate::bridge::record!(@write json, $field, &self.$field $(, $default)?);)*
            }
        }
    };
    (@write $json:ident, $field:ident, $value:expr) => {
        $json.field(stringify!($field), $value)
    };
    (@write $json:ident, $field:ident, $value:expr, $default:expr) => {
        $crate::bridge::record!(@write $json, $field, $value, $default, $crate::bridge::Data::is_valid)
    };
    (@write $json:ident, $field:ident, $value:expr, $default:expr, $check:path) => {
        $json.checked(stringify!($field), $value, $check($value), || $default)
    };
}
pub(crate) use record;

/// Declares functions that each write one message.
macro_rules! messages {
    ($($(#[doc = $doc:literal])* fn $verb:ident($($field:ident: $type:ty),*);)*) => {$(
        $(#[doc = $doc])*
        pub(super) fn $verb($($field: $type),*) -> $crate::bridge::Json {
            #[allow(unused_mut)]
            let mut json = $crate::bridge::Json::message(stringify!($verb));
            $(json.field(stringify!($field), &$field);)*
            json.finish()
        }
    )*};
}
pub(crate) use messages;

/// Declares a `Wire`, with a method for each value, switch and command, and the `Update` that its
/// hook hears. Every part is optional.
///
/// - `values` are each one number, which is 0 until the page reports. Each is a signal.
/// - `per_frame` values are sent only while something reads them.
/// - `switches` are kept by the handle, so they reach a widget that mounts later.
/// - `commands` go to the page once, and `events` come back once.
macro_rules! wire {
    (
        $(values { $($(#[doc = $value_doc:literal])* $value:ident: $value_type:ty,)* })?
        $(per_frame { $($(#[doc = $live_doc:literal])* $live:ident: $live_type:ty,)* })?
        $(switches { $($(#[doc = $switch_doc:literal])* $switch:ident,)* })?
        $(commands { $($(#[doc = $verb_doc:literal])* fn $verb:ident($($argument:ident: $argument_type:ty),*);)* })?
        $(events { $($(#[doc = $event_doc:literal])* $event:ident { $($field:ident: $field_type:ty),* $(,)? },)* })?
    ) => {
        pub(crate) use declared::*;

        #[allow(dead_code, unused_imports, unused_variables, non_camel_case_types, reason = "each widget uses a part")]
        mod declared {
            use super::*;
            use headroom_core::flat::Number;
            use $crate::bridge::{Link, MOST_VALUES, Reader, Report, Reported, Slots, State};

            enum Slot { $($($value,)*)? $($($live,)*)? End }
            const _: () = assert!(Slot::End as usize <= MOST_VALUES);
            enum Kind { Values, StylesheetCopied, $($($event,)*)? }

            #[derive(Clone, Copy, PartialEq)]
            pub(crate) struct Values {
                $($($(#[doc = $value_doc])* pub $value: $value_type,)*)?
                $($($(#[doc = $live_doc])* pub $live: $live_type,)*)?
            }

            impl Values {
                fn from_slots(slots: &Slots) -> Self {
                    Self {
                        $($($value: Number::from_number(slots[Slot::$value as usize]),)*)?
                        $($($live: Number::from_number(slots[Slot::$live as usize]),)*)?
                    }
                }
            }

            impl Reported for Values {
                fn read(reader: &mut Reader) -> Self {
                    Self { $($($value: reader.number(),)*)? $($($live: reader.number(),)*)? }
                }
            }

            pub(crate) enum Update {
                /// The values changed. The wire's methods already give the new ones.
                Values { before: Values, after: Values },
                /// No script can run here.
                Inert,
                $($($(#[doc = $event_doc])* $event { $($field: $field_type),* },)*)?
            }

            impl Update {
                pub fn from_bridge(update: $crate::bridge::Update) -> Option<Self> {
                    let report = match update {
                        $crate::bridge::Update::Values { before, after } => {
                            let (before, after) = (Values::from_slots(before), Values::from_slots(after));
                            return Some(Self::Values { before, after });
                        }
                        $crate::bridge::Update::Event(report) => report,
                    };
                    let reader = &mut Reader::new(report);
                    $($(if report.kind == Kind::$event as u32 {
                        return Some(Self::$event { $($field: Reported::read(reader)),* });
                    })*)?
                    (report.kind == Report::INERT).then_some(Self::Inert)
                }
            }

            $(
                pub(crate) enum Switch { $($(#[doc = $switch_doc])* $switch,)* }

                impl Switch {
                    pub fn set(self, state: &State, on: bool) {
                        state.set_switch(self as u32, on);
                    }
                }
            )?

            mod verbs {
                use super::*;
                $crate::bridge::messages! { $($(fn $verb($($argument: $argument_type),*);)*)? }
            }

            #[derive(Clone, Copy, PartialEq)]
            pub(crate) struct Wire {
                pub link: Link,
            }

            pub(crate) fn use_wire() -> Wire {
                Wire { link: $crate::bridge::use_link() }
            }

            /// The wire of the handle that a parent gave, or else one of the component's own.
            pub(crate) fn use_wire_or(given: Option<Wire>) -> Wire {
                let own = use_wire();
                dioxus::core::use_hook(|| given.unwrap_or(own))
            }

            impl Wire {
                $($(pub fn $value(self) -> $value_type {
                    Number::from_number(self.link.value(Slot::$value as usize))
                })*)?

                $($(pub fn $live(self) -> $live_type {
                    Number::from_number(self.link.per_frame_value(Slot::$live as usize))
                })*)?

                $($($(#[doc = $verb_doc])* pub fn $verb(self, $($argument: $argument_type),*) {
                    self.link.command(verbs::$verb($($argument),*));
                })*)?

                /// Sets the values, as if the page had sent them.
                pub fn store(self, values: Values) {
                    self.link.state().store_all(&[
                        $($(values.$value.to_number(),)*)? $($(values.$live.to_number(),)*)?
                    ]);
                }
            }
        }
    };
}
pub(crate) use wire;
