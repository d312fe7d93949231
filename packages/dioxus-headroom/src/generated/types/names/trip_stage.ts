// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const TRIP_STAGE_NAMES = ["before", "after", "interrupted"] as const;
