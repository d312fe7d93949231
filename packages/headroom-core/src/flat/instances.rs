use super::{COUNT, CREATE, DESTROY, NEXT, Numbers, STAGE};
use core::cell::RefCell;
use std::vec::Vec;

/// All the instances of one machine. The page knows each by its index.
pub(crate) struct Instances<M>(RefCell<(Vec<Option<M>>, Numbers)>);

impl<M: Default> Instances<M> {
    pub const fn new() -> Self {
        Self(RefCell::new((Vec::new(), Numbers::new())))
    }

    /// Gives NaN for an instance that does not exist.
    pub fn call(
        &self,
        instance: u32,
        operation: u32,
        given: [f64; 4],
        run: impl FnOnce(&mut M, &mut Numbers) -> f64,
    ) -> f64 {
        let Ok(mut all) = self.0.try_borrow_mut() else { return f64::NAN };
        let (slots, numbers) = &mut *all;
        let result = match operation {
            CREATE => {
                let index = slots.iter().position(Option::is_none).unwrap_or(slots.len());
                if index == slots.len() {
                    slots.push(None);
                }
                slots.get_mut(index).map(|slot| {
                    *slot = Some(M::default());
                    index as f64
                })
            }
            DESTROY => slots.get_mut(instance as usize).and_then(Option::take).map(|_| 0.0),
            COUNT => Some(slots.iter().flatten().count() as f64),
            NEXT => numbers.next(),
            _ => {
                numbers.stage(given);
                if operation == STAGE {
                    return 0.0;
                }
                let machine = slots.get_mut(instance as usize).and_then(Option::as_mut);
                let first = machine.map(|machine| run(machine, numbers));
                numbers.end_call();
                first
            }
        };
        result.unwrap_or(f64::NAN)
    }
}
