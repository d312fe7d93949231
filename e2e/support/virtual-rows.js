/**
 * Runs in the page, and defines `<virtual-rows>`: 20,000 uneven rows, of which only those in view are there. It takes each
 * to be `guess` pixels tall until it has shown it. With `corrects`, it scrolls to make up for rows above the view.
 */
export function defineVirtualRows() {
  if (customElements.get("virtual-rows")) return;
  const COUNT = 20_000;
  const heightOf = (index) => 40 + ((index * 37) % 61);

  class VirtualRows extends HTMLElement {
    #heights;
    #rows = new Map();

    connectedCallback() {
      this.#heights = Array(COUNT).fill(+(this.getAttribute("guess") ?? 60));
      this.style.cssText = "display:block;position:relative;overflow-anchor:none";
      addEventListener("scroll", this);
      this.handleEvent();
    }

    disconnectedCallback() {
      removeEventListener("scroll", this);
    }

    handleEvent() {
      const [heights, shown] = [this.#heights, new Map()];
      let [top, correction] = [0, 0];
      for (let index = 0; index < COUNT; top += heights[index++]) {
        if (top + heights[index] < scrollY - 200 || top > scrollY + innerHeight + 200) continue;
        if (top + heights[index] <= scrollY) correction += heightOf(index) - heights[index];
        heights[index] = heightOf(index);
        const row = this.#rows.get(index) ?? this.#create(index);
        row.style.top = `${top}px`;
        shown.set(index, row);
      }
      this.replaceChildren(...(this.#rows = shown).values());
      this.style.height = `${top}px`;
      if (correction && this.hasAttribute("corrects")) scrollBy(0, correction);
    }

    #create(index) {
      const row = Object.assign(document.createElement("div"), { textContent: "Без назви" });
      row.setAttribute("aria-posinset", index + 1);
      row.dataset.row = `Row ${index}`;
      row.style.cssText = `position:absolute;left:0;right:0;height:${heightOf(index)}px`;
      return row;
    }
  }
  customElements.define("virtual-rows", VirtualRows);
}
