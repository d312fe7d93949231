// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const EDGE_NAMES = ["top", "bottom"] as const;
