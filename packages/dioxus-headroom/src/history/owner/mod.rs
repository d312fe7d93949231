//! The one owner of the hash and the history, beneath the contents, the navigator and
//! `ScrollRestoration`. Each of them mounts its widget, and the page lets one of those act.

mod hook;
mod keep_position;
mod recorder;
pub(crate) mod wire;

pub(crate) use hook::use_history;
pub(crate) use keep_position::KeepPosition;
