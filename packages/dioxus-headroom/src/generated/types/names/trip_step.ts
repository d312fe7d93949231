// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const TRIP_STEP_NAMES = ["nothing", "glide", "animate", "land", "arrived"] as const;
