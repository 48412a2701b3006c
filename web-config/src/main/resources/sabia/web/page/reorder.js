const EDGE_PIXELS = 72;
const SCROLL_PIXELS = 8;

/**
 * Lets a list's row be dragged by a handle, or moved with the arrow keys while that has the focus.
 * @param {HTMLElement} row
 * @param {HTMLElement} handle
 * @param {(from: number, to: number) => Promise<unknown>} moved
 */
export function reorderable(row, handle, moved) {
  const siblings = () => /** @type {HTMLElement[]} */ ([...(row.parentElement?.children ?? [])]);
  handle.classList.add("handle");
  handle.onkeydown = (event) => {
    const from = siblings().indexOf(row);
    const to = from + (event.key === "ArrowUp" ? -1 : event.key === "ArrowDown" ? 1 : 0);
    if (to === from) return;
    event.preventDefault();
    if (siblings()[to]) moved(from, to);
  };
  handle.onpointerdown = (down) => {
    const scroller = row.closest("main");
    if (!scroller || down.button !== 0) return;
    const rows = siblings();
    const from = rows.indexOf(row);
    const middles = rows.map((one) => one.offsetTop + one.offsetHeight / 2);
    const start = down.clientY + scroller.scrollTop;
    const drag = new AbortController();
    const { signal } = drag;
    let [y, to] = [down.clientY, from];

    const follow = () => {
      const travel = Math.max(
        middles[0],
        Math.min(middles[rows.length - 1], middles[from] + y + scroller.scrollTop - start),
      );
      const gaps = middles.map((middle) => Math.abs(middle - travel));
      to = gaps.indexOf(Math.min(...gaps));
      rows.forEach((one, i) => {
        const aside = i > from && i <= to ? -1 : i < from && i >= to ? 1 : 0;
        one.style.translate = `0 ${i === from ? travel - middles[from] : aside * row.offsetHeight}px`;
      });
    };
    const scroll = () => {
      if (signal.aborted || !row.isConnected) return drag.abort();
      const { top, bottom } = scroller.getBoundingClientRect();
      const by =
        y < top + EDGE_PIXELS && to > 0
          ? -1
          : y > bottom - 2 * EDGE_PIXELS && to < rows.length - 1
            ? 1
            : 0;
      if (y !== down.clientY) scroller.scrollTop += by * SCROLL_PIXELS;
      follow();
      requestAnimationFrame(scroll);
    };
    /** @param {PointerEvent} event */
    const drop = ({ type }) => {
      drag.abort();
      row.classList.remove("dragged");
      for (const one of rows) one.style.translate = "";
      if (type !== "pointerup" || to === from) return;
      rows[to][to > from ? "after" : "before"](row);
      const list = row.parentElement;
      return moved(from, to).catch((error) => {
        list?.replaceChildren(...rows);
        throw error;
      });
    };
    row.classList.add("dragged");
    handle.setPointerCapture(down.pointerId);
    handle.addEventListener(
      "pointermove",
      ({ clientY }) => {
        y = clientY;
        follow();
      },
      { signal },
    );
    handle.addEventListener("pointerup", drop, { signal });
    handle.addEventListener("pointercancel", drop, { signal });
    scroll();
  };
}
