// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const CHANGE_NAMES = ["nothing", "fragment", "query", "path"] as const;
