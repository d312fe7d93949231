// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const BAR_MODE_NAMES = ["slide", "follow", "follow-and-settle"] as const;
