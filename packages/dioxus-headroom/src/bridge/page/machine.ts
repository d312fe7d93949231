// Passes numbers to and from a machine in the core. The generated calls in `generated/types/core` are built on this.

import { Operation } from "../../generated/types/shared";
import type { Core, Machine } from "./types";

const NUMBERS_IN_A_CALL = 4;

export function bindMachine(core: Core, instance: number): Machine {
  return (operation, ...given) => {
    // WebAssembly takes a boolean as a number.
    const numbers = (given.some(Array.isArray) ? given.flat() : given) as number[];
    let at = 0;
    const send = (what: number): number =>
      core(instance, what, numbers[at++], numbers[at++], numbers[at++], numbers[at++]);
    while (numbers.length - at > NUMBERS_IN_A_CALL) send(Operation.Stage);
    return send(operation);
  };
}

/** An index or a variant, which counts from 1 so that 0 can be none. */
export const counted = (number: number): number | null => (number ? number - 1 : null);

/** NaN stands for `None`. */
export const optional = (number: number): number | null => (Number.isNaN(number) ? null : number);
