//! The time of one step of each machine, and its allocations, of which there should be none.

use divan::{AllocProfiler, Bencher, black_box};
use headroom_core::*;

#[global_allocator]
static ALLOCATOR: AllocProfiler = AllocProfiler::system();

fn main() {
    divan::main();
}

/// Positions that go down a long page and jump back.
fn reading(extent: f64) -> impl FnMut() -> f64 {
    let mut position = 0.0;
    move || {
        position = if position > extent { 0.0 } else { position + 37.0 };
        black_box(position)
    }
}

#[divan::bench]
fn bar(bencher: Bencher) {
    let (mut bar, mut next) = (Bar::default(), reading(3000.0));
    bar.layout(0.0, BarLayout::new(Viewport::new(800.0, 3000.0), 60.0));
    bencher.bench_local(|| black_box(&mut bar).scroll(next(), 0.0));
}

#[divan::bench]
fn sticky(bencher: Bencher) {
    let (mut sticky, mut next) = (StickyBox::default(), reading(3000.0));
    sticky.layout(0.0, StickyLayout::new(Viewport::new(800.0, 3000.0), 1200.0, 100.0, 1500.0));
    bencher.bench_local(|| black_box(&mut sticky).scroll(next()));
}

#[divan::bench(args = [1_000, 10_000])]
fn active_section(bencher: Bencher, count: u32) {
    let edges: Vec<f64> = (0..=count).map(|index| f64::from(index) * 300.0).collect();
    let extent = f64::from(count) * 300.0;
    let (sections, mut next) =
        (Sections::new(Viewport::new(800.0, extent), &edges, &edges[1..]), reading(extent));
    bencher.bench_local(|| sections.active(next(), 60.0));
}
