// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const BAR_STATE_NAMES = ["resting", "pinned", "unpinned"] as const;
