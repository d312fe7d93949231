//! Holds the committed module to the native core.

use headroom_core::flat::{COUNT, CREATE, DESTROY, MACHINES, NEXT, STAGE};
use wasmi::{Engine, Linker, Module, Store};

const EMBEDDED: &[u8] = include_bytes!("../../dioxus-headroom/src/generated/core.wasm");

fn argument(rng: &mut fastrand::Rng) -> f64 {
    match rng.u8(..20) {
        0 => [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -7.5][rng.usize(..4)],
        1..8 => f64::from(rng.u8(..3)),
        8..12 => rng.f64() * 100.0,
        _ => rng.f64() * 4000.0,
    }
}

#[test]
fn the_embedded_core_agrees_with_the_native_one() {
    let engine = Engine::default();
    let mut store = Store::new(&engine, ());
    let module = Module::new(&engine, EMBEDDED).unwrap();
    // The linker is empty, so this also proves that the module has no imports.
    let instance = Linker::new(&engine).instantiate(&mut store, &module).unwrap();
    let instance = instance.start(&mut store).unwrap();

    for (name, native, calls) in MACHINES {
        let embedded = instance.get_typed_func::<_, f64>(&store, name).unwrap();
        for seed in 0..8 {
            let mut rng = fastrand::Rng::with_seed(seed);
            let mut both = |handle: u32, op: u32| {
                let [a, b, c, d] = [(); 4].map(|()| argument(&mut rng));
                let expected = native(handle, op, a, b, c, d);
                let actual = embedded.call(&mut store, (handle, op, a, b, c, d)).unwrap();
                let same = actual == expected || (actual.is_nan() && expected.is_nan());
                assert!(same, "{name}, seed {seed}, operation {op}: {actual} for {expected}");
                expected
            };
            let handle = both(0, CREATE) as u32;
            let mut order = fastrand::Rng::with_seed(!seed);
            for _ in 0..600 {
                for _ in 0..order.u8(..4) {
                    both(handle, STAGE);
                }
                both(handle, order.u32(..=calls.len() as u32));
                while !both(handle, NEXT).is_nan() {}
            }
            both(handle, DESTROY);
            assert_eq!(both(0, COUNT), 0.0);
        }
    }
}
