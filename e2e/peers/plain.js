// The peers that need no framework, bundled apart so that React is not on their page.

import Headroom from "headroom.js";
import tocbot from "tocbot";

/** In the benchmark's article. */
const SECTION_HEIGHT = 300;

function addHeader() {
  const style = `header{position:fixed;inset:0 0 auto;height:60px;background:#cde;transition:transform 200ms}
    .headroom--unpinned{transform:translateY(-100%)}`;
  document.querySelector("#bar").innerHTML = `<style>${style}</style><header>Header</header>`;
  return document.querySelector("header");
}

window.peers = {
  async headroomJs(options) {
    const headroom = new Headroom(addHeader(), options).init();
    // It starts to listen after a delay.
    while (!headroom.scrollTracker) await new Promise(requestAnimationFrame);
  },
  tocbot: () => tocbot.init({ tocSelector: "#side", contentSelector: "main", headingSelector: "h2, h3" }),
  /** A documentation page. Its column is CSS sticky. */
  docsPeers: () => Promise.all([window.peers.headroomJs({}), window.peers.tocbot()]),
  /** The least that marks each section as it comes: one link, which changes its colour. */
  marker() {
    document.querySelector("#side").innerHTML = "<nav><a>Part</a></nav>";
    const link = document.querySelector("nav a");
    const mark = () => link.toggleAttribute("aria-current", Math.floor(scrollY / SECTION_HEIGHT) % 2 === 1);
    addEventListener("scroll", mark, { passive: true });
  },
  bare() {
    addHeader();
    addEventListener("scroll", () => window.scrollY, { passive: true });
  },
};
