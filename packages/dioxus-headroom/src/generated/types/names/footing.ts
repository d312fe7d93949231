// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const FOOTING_NAMES = ["in-flow", "over", "beside"] as const;
