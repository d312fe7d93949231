export interface SectionOptions {
  /** Empty for the default. */
  selector: string;
  /** Whether the default is headings even where there are `Section` components. */
  headings: boolean;
  /** Whether Rust wants to hear where the reader is, although there is a list to mark. */
  reports: boolean;
  offset: number;
  threshold: number;
  /** Absent for the browser's own smooth scrolling. */
  duration?: number;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  followHash: boolean;
  keyboardPaging: boolean;
  snap: boolean;
}

export const enum News {
  List = 1,
  Before,
  After,
  Interrupted,
}
