// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const GOAL_NAMES = ["leave", "keep", "remembered", "top", "fragment", "top-then-fragment"] as const;
