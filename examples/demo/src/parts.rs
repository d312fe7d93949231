//! The registry's styled parts, from the same files that `dx components add` copies.

#[path = "../../../registry/docs_layout/mod.rs"]
mod docs_layout;
#[path = "../../../registry/phone_shell/mod.rs"]
mod phone_shell;
#[path = "../../../registry/site_header/mod.rs"]
mod site_header;

pub use docs_layout::DocsLayout;
pub use phone_shell::{PhoneShell, TabLabel};
pub use site_header::SiteHeader;
