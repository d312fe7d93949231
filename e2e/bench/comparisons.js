// Which subject is compared with which. `most` holds the highest ratio that is wanted of each measure.

import { SCENES } from "./scenes.js";

const TENFOLD = { script: 2, total: 2, setup: 10, memory: 10 };

const compare = (subject, baseline, most = {}) => ({ subject, baseline, most });

export const COMPARISONS = [
  // Shows how far from 1 a ratio strays by chance.
  compare("headroom.js", "headroom.js"),
  compare("Headroom", "headroom.js", { script: 0.5, total: 0.9 }),
  ...["react-headroom", "Mantine", "hand-written Dioxus", "bare listener"].map((name) => compare(name, "headroom.js")),
  compare("Headroom, 50,000 elements", "headroom.js, 50,000 elements"),
  compare("Fixed Headroom, 50,000 elements", "headroom.js, 50,000 elements", { total: 1 }),
  compare("Headroom, 50,000 elements", "Headroom, 5,000 elements", { script: 1.2 }),
  ...Object.entries(SCENES).flatMap(([scene, { most }]) => [
    compare(`Headroom: ${scene}`, `headroom.js: ${scene}`, { total: most }),
    compare(`Docs page: ${scene}`, `Docs peers: ${scene}`, { total: most }),
  ]),
  compare("Sticky", "react-stickynode", { script: 0.6 }),
  compare("50 Sticky", "5 Sticky", TENFOLD),
  compare("TableOfContents", "tocbot", { script: 0.6, total: 1 }),
  compare("bare marker", "tocbot"),
  compare("10,000 sections", "1,000 sections", TENFOLD),
  compare("bare marker, 10,000 sections", "bare marker, 1,000 sections"),
];
