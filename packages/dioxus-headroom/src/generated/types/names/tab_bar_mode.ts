// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const TAB_BAR_MODE_NAMES = ["stay", "hide", "shrink"] as const;
