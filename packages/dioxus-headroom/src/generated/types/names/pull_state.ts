// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const PULL_STATE_NAMES = ["idle", "touching", "pulling", "ready", "refreshing"] as const;
