// What most widgets need. They import it from here, which also makes it one shared script in the bundle.

export * from "../../generated/types/names/edge";
export { ROUNDING } from "../../generated/types/shared";
export * from "./helpers/dom";
export * from "./helpers/fixed";
export * from "./helpers/focus";
export * from "./helpers/geometry";
export * from "./helpers/keys";
export * from "./helpers/lengths";
export * from "./helpers/motion";
export * from "./helpers/scroll-end";
export * from "./helpers/traversal";
export * from "./helpers/wrap";
export * from "./machine";
export * from "./phases";
export type * from "./types";
