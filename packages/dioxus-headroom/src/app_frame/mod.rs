//! The parts round the content of a phone app.

mod back_to_top;
mod collapsing_hero;
mod follow_end;
mod load_more;
mod pull_to_refresh;
mod tab_bar;
mod use_scroll;

pub use back_to_top::*;
pub use collapsing_hero::*;
pub use follow_end::*;
pub use load_more::*;
pub use pull_to_refresh::*;
pub use tab_bar::*;
pub use use_scroll::*;
