// Generated from the Rust declarations by `cargo xtask generate`. Do not edit.
import { units } from "../../../bridge/page/machine";
import type { Machine } from "../../../bridge/page/types";

export const leadsTo = (core: Machine<"current_page">, link: string, here: string): boolean => !!core(0, link.length, units(link), here.length, units(here));
