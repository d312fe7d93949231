// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const ZONE_NAMES = ["away", "near", "past"] as const;
