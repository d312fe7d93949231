//! The plumbing between components and the page script. `page` is the script's side of it.

mod adapter;
mod async_handler;
mod json;
mod late_router;
mod link;
mod options;
mod orders;
mod props;
mod reading;
pub(crate) mod route;
mod stylesheet;
mod value;
mod widget;
mod wire;

pub(crate) use adapter::{Module, Report, page_module};
pub use async_handler::AsyncHandler;
pub(crate) use json::{Data, Json, Record, edge_name, is_finite, is_length, numbered};
pub(crate) use link::{Link, MOST_VALUES, Slots, State, clone_unhushes, use_link};
pub(crate) use options::{Listener, options};
pub(crate) use props::{Text, dioxus_core, or, with_events};
pub(crate) use reading::{Reader, Reported, reported_numbers};
pub(crate) use stylesheet::stylesheet;
pub use value::Value;
pub(crate) use widget::{News, Role, use_widget};
pub(crate) use wire::{messages, record, widget, wire};
