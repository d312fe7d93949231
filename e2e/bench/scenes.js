// Pages that keep changing. Each `start` runs in the page, and returns a function that stops.

import { range } from "../support/tree.js";

const PARAGRAPH = `<p>${"Some words to read. ".repeat(12)}</p>`;

/** 200 headings and 800 paragraphs. */
export const longArticle = () =>
  range(1, 200, 1)
    .map((n) => `<h2 id="s${n}">Part ${n}</h2>${PARAGRAPH.repeat(4)}`)
    .join("");

/** `whole` stands in for the bar, the article and the column, where the app renders all three. */
export function scenePage({ bar = "", whole }) {
  const plain = `<div id="bar" style="height:60px">${bar}</div><div style="display:flex"><div style="flex:1"><main>${longArticle()}</main></div>
    <div style="width:200px"><div id="side" style="position:sticky;top:60px"></div></div></div>`;
  return `${whole ?? plain}<div id="corner" style="position:fixed;left:0;bottom:0;width:80px;height:20px"><b>0</b></div>
    <div id="rows" style="position:fixed;left:0;top:100px;width:80px;height:440px;overflow:clip"></div>
    <style>nav, #side {max-height:600px;overflow:auto} [aria-current], .is-active-link {color:red}</style>`;
}

export const SCENES = {
  ticking: {
    most: 1.1,
    isStill: true,
    start() {
      let count = 0;
      const timer = setInterval(
        () =>
          document
            .querySelector("#corner")
            .replaceChildren(Object.assign(document.createElement("b"), { textContent: ++count })),
        50,
      );
      return () => clearInterval(timer);
    },
  },
  "virtual list": {
    most: 1,
    start() {
      const row = (_, i) => Object.assign(document.createElement("div"), { textContent: Math.round(scrollY) + i });
      const swap = () => document.querySelector("#rows").replaceChildren(...Array.from({ length: 22 }, row));
      addEventListener("scroll", swap);
      return () => removeEventListener("scroll", swap);
    },
  },
  streaming: {
    most: 1.1,
    start() {
      const added = [];
      const add = () =>
        added.push(document.querySelector("main").appendChild(document.querySelector("main p").cloneNode(true)));
      const timer = setInterval(add, 50);
      return () => {
        clearInterval(timer);
        for (const paragraph of added) paragraph.remove();
      };
    },
  },
};
