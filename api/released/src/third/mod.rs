//! The third release's recipe for a resource, and a program that uses all that it added.

mod resource_feed;
pub mod whole_kit;
