// Usage: cargo xtask test --full size

import { addedByHeadroom, MOST_ADDED } from "./download.js";

const { wasm, script, unused } = await addedByHeadroom();
console.log(`Headroom adds ${wasm + script} bytes, gzipped. The most allowed is ${MOST_ADDED}.`);
if (wasm + script > MOST_ADDED) throw new Error("the download has grown too large");
if (unused.length) throw new Error(`an app has traces of components that it does not use: ${unused}`);
