//! The decisions alone, for any UI toolkit: positions in, state out.

use headroom_core::{Bar, BarLayout, Viewport};

fn main() {
    let mut bar = Bar::default();
    bar.layout(0.0, BarLayout::new(Viewport::new(800.0, 3000.0), 60.0));

    for (frame, position) in [30.0, 500.0, 497.0, 450.0, 0.0].into_iter().enumerate() {
        bar.scroll(position, frame as f64 * 16.0);
        println!("at {position:>3}: {:?}, {} px in view", bar.state(), bar.visible_height());
    }
}
