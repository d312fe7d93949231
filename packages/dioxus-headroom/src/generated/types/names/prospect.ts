// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const PROSPECT_NAMES = ["nothing", "stalled", "failed", "more"] as const;
