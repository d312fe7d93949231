mod seeds;

use headroom_core::Viewport;
pub use seeds::*;
