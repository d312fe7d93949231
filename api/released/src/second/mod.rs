//! The second release's new recipe and styled parts, and a program that uses all that it added.

mod docs_layout;
mod phone_shell;
mod router;
mod site_header;
pub mod whole_kit;
