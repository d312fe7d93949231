// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const DIRECTION_NAMES = ["up", "down"] as const;
