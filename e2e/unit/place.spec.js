// The model of the reader's place.

import { expect, test } from "@playwright/test";
import { Agreement } from "../../packages/dioxus-headroom/src/generated/types/shared.ts";
import { Anchor } from "../../packages/dioxus-headroom/src/history/place/anchor.ts";
import { Finder } from "../../packages/dioxus-headroom/src/history/place/find.ts";
import { isLandmark } from "../../packages/dioxus-headroom/src/history/place/landmark.ts";
import { namesOf, shapeOf } from "../../packages/dioxus-headroom/src/history/place/names.ts";
import { note } from "../../packages/dioxus-headroom/src/history/place/note.ts";
import { elementAt } from "../../packages/dioxus-headroom/src/history/place/view.ts";
import { fakePage } from "./fake-page.js";

const numbers = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const card = (n, { words = `Запис ${n}`, attributes = "", height = 50 } = {}) =>
  `<article ${attributes} data-n="${n}"><h2 style="height:${height}px">${words}</h2><p style="height:${height}px">Далі</p></article>`;
const cards = (from, to, more = () => ({})) =>
  numbers(from, to)
    .map((n) => card(n, more(n)))
    .join("");
const blank = (height) => () => ({ words: "", height });

/** Notes the place at `position` in one page, and gives a finder of it in another. */
function moveFrom(before, position, after, width = 1000) {
  const { scroller } = fakePage(`<main>${before}</main>`);
  scroller.scrollTo(position);
  const landmark = JSON.parse(JSON.stringify(note(scroller, []).landmark));
  expect(isLandmark(landmark)).toBe(true);
  const page = fakePage(`<main>${after}</main>`);
  page.change(() => (globalThis.innerWidth = width));
  return { ...page, landmark, finder: new Finder(landmark, position, page.scroller) };
}

test.describe("the row that the reader is at", () => {
  const rowAt = (markup, position) => {
    const { scroller } = fakePage(markup);
    scroller.scrollTo(position);
    return elementAt(scroller.element, 0, 800)?.closest("article").dataset.n;
  };

  test("is the one across the line, and not one that ends there", () => {
    expect([2030, 2000, 2099.5].map((position) => rowAt(cards(0, 100), position))).toEqual(["20", "20", "21"]);
  });

  test("is never a bar, and may follow many hidden rows", () => {
    const hidden = cards(0, 300, (n) => ({ attributes: n > 9 && n < 200 ? 'style="display:none"' : "" }));
    expect(rowAt(`<nav style="position:fixed;top:0;height:60px"></nav>${hidden}`, 1530)).toBe("205");
  });

  test("is noted by reading about as much of 3,000 rows as of 300", () => {
    const [small, large] = [300, 3000].map((count) => {
      const { scroller, read } = fakePage(`<main>${cards(0, count)}</main>`);
      scroller.scrollTo(count * 50);
      note(scroller, []);
      return read.size;
    });
    expect([small > 20, large - small < 10]).toEqual([true, true]);
  });
});

test.describe("a place is found again", () => {
  test("at the saved offset, with no look further", () => {
    const { finder, read } = moveFrom(cards(0, 1000), 50_030, cards(0, 1000));
    expect(finder.sight()).toMatchObject({ by_name: 50_030, agreement: Agreement.Whole });
    expect(read.size).toBeLessThan(200);
  });

  test("under new rows, by widening only that far", () => {
    const { finder, read } = moveFrom(cards(0, 1000), 50_030, cards(-50, 1000));
    expect([finder.sight().by_name, read.size < 1000]).toEqual([55_030, true]);
  });

  test("in rows that come later, by looking only at those", () => {
    const { finder, read, change, find } = moveFrom(cards(0, 400), 30_030, cards(0, 290));
    expect(finder.sight().by_name).toBe(null);
    change(() => find("main").insertAdjacentHTML("beforeend", `<section>${cards(290, 320)}</section>`));
    finder.search.lookInside(find("section"));
    expect([finder.sight().by_name, read.size < 100]).toEqual([30_030, true]);
  });

  test("by its id, though its words are now another row's", () => {
    const list = (from, later) => cards(from, 60, (n) => ({ attributes: `id="p${n}"`, words: `${n + later} хв` }));
    expect(moveFrom(list(0, 0), 2030, list(-3, 5)).finder.sight().by_name).toBe(2330);
  });

  test("by its neighbours, if it has been deleted", () => {
    const { finder } = moveFrom(cards(0, 60), 2030, cards(-2, 20) + cards(21, 60));
    expect(finder.sight()).toMatchObject({ by_name: 2130, agreement: Agreement.Partial });
  });

  test("by its order if it has no words, and as far through it at another width", () => {
    const { finder } = moveFrom(
      cards(0, 60, blank(50)),
      2030,
      `<aside style="height:70px"></aside>${cards(0, 60, blank(100))}`,
      500,
    );
    expect(finder.sight()).toMatchObject({ by_name: null, has_name: false, by_order: 4130, has_as_many_rows: true });
  });

  test("not by words that come round again", () => {
    const list = cards(0, 90, (n) => ({ words: `Тема ${n % 30}` }));
    const { finder } = moveFrom(list, 4030, cards(-10, 0) + list);
    expect(finder.sight()).toMatchObject({ by_name: null, has_name: false });
  });

  test("in a virtual list, by a guess from the rows that it has", () => {
    const row = (n, pitch) =>
      card(n, { words: "", attributes: `aria-posinset="${n + 1}" style="position:absolute;top:${n * pitch}px"` });
    const list = (first, pitch) =>
      `<div style="height:900000px">${numbers(first, first + 12)
        .map((n) => row(n, pitch))
        .join("")}</div>`;
    const { finder, landmark, scroller } = moveFrom(list(5000, 100), 500_000, list(6250, 80));
    expect([landmark.index, landmark.trail, finder.sight().by_index]).toEqual([5001, undefined, null]);
    scroller.scrollTo(500_000);
    expect(finder.sight().by_index).toBe(400_000);
  });
});

test("names are made as they were for the entries that are stored", () => {
  const { find } = fakePage('<main><a id="x" class="row on" href="/7">Lesen</a></main>');
  expect([...namesOf(find("a")), shapeOf(find("a"))]).toEqual([2097998073, 1338567134, 0, -1705505813]);
});

test.describe("an anchor", () => {
  /** What it tells the core that a change has shifted the reader's row by. */
  function shiftFor(act) {
    const { scroller, change, find } = fakePage(`<main>${cards(0, 60)}</main>`);
    const anchor = new Anchor(scroller, new Set());
    scroller.scrollTo(2030);
    anchor.drop();
    change(() => act(find));
    let shift = 0;
    anchor.hold((displacement) => ((shift = displacement.shift), null));
    return shift;
  }
  const insert = (selector, markup) => (find) => find(selector).insertAdjacentHTML("beforebegin", markup);

  test("tells of rows above, and not of rows in the view or below it", () => {
    expect(["0", "22", "50"].map((n) => shiftFor(insert(`[data-n="${n}"]`, cards(-5, 0))))).toEqual([500, 0, 0]);
  });

  test("follows the words of a list that is made anew, and lets go of another list", () => {
    const replace = (markup) => (find) => (find("main").innerHTML = markup);
    expect([cards(-5, 60), cards(100, 170)].map((markup) => shiftFor(replace(markup)))).toEqual([500, 0]);
  });
});
