// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const LOAD_STATUS_NAMES = ["idle", "holding", "calling", "awaiting-rows", "failed"] as const;
