// The peers that need no framework, bundled apart so that React is not on their page.

import Headroom from "headroom.js";
import tocbot from "tocbot";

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
  // Two trials of running no script while the direction holds. Neither is a whole header.
  rearmedObserver() {
    addHeader();
    const style = "position:absolute;top:0;width:1px;height:100vh";
    const marker = document.body.appendChild(Object.assign(document.createElement("div"), { style }));
    // The point at which the state would next change trails the reader by the tolerance.
    const rearm = (entries) => {
      if (entries.at(-1).intersectionRatio === 1) return;
      marker.style.transform = `translateY(${window.scrollY}px)`;
      observer.unobserve(marker);
      observer.observe(marker);
    };
    const observer = new IntersectionObserver(rearm, { rootMargin: "5px", threshold: [1] });
    observer.observe(marker);
  },
  scrollState() {
    const header = addHeader();
    const textContent = `html{container-type:scroll-state} @container scroll-state(scrolled:bottom){header{transform:translateY(-100%)}}`;
    document.head.append(Object.assign(document.createElement("style"), { textContent }));
    header.addEventListener("transitionrun", () => window.scrollY);
  },
  bare() {
    addHeader();
    addEventListener("scroll", () => window.scrollY, { passive: true });
  },
};
