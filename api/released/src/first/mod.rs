//! The recipes of the first release, and programs that use all of its API.

mod app_shell;
mod core_only;
mod minimal;
mod mobile;
mod router;
mod server;
mod whole_core;
pub mod whole_kit;
