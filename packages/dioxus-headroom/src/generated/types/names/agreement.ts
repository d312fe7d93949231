// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
export const AGREEMENT_NAMES = ["partial", "whole"] as const;
