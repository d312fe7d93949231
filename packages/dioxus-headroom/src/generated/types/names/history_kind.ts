// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const HISTORY_KIND_NAMES = ["path", "hash", "memory"] as const;
