//! The plumbing between components and the page script. `page` is the script's side of it.

mod adapter;
mod async_handler;
#[cfg(test)]
mod fields;
mod json;
mod link;
mod observed_history;
mod options;
mod orders;
mod props;
mod reading;
pub(crate) mod route;
mod stylesheet;
mod text_props;
mod value;
mod widget;
mod wire;

pub(crate) use adapter::*;
pub use async_handler::AsyncHandler;
#[cfg(test)]
pub(crate) use fields::{Fields, Shown, impl_fields};
pub(crate) use json::{Data, Json, Record, edge_name, is_finite, is_length, numbered};
pub(crate) use link::{Link, MOST_VALUES, Slots, State, Subscribers, subscribe, use_link, wake};
pub(crate) use observed_history::{ObservedHistory, StepListener};
pub(crate) use options::{Listener, options};
pub(crate) use props::{or, props, root_attributes, with_events};
pub(crate) use reading::{Reader, Reported, reported_numbers};
pub(crate) use text_props::{Text, dioxus_core};
pub use value::Value;
pub(crate) use widget::{Role, Update, use_widget};
pub(crate) use wire::{messages, record, widget, wire};
