import { box, button, fill, h, iconButton } from "./dom.js";
import { t } from "./words.js";

export const toasts = h("div", { className: "toasts", role: "status" });
let timer = 0;
let saidAt = "";

const putBack = () => document.querySelector("main")?.after(toasts);
addEventListener("hashchange", () => location.hash !== saidAt && fill(toasts));

/**
 * Says something for a while, and lets taps through. With an offer it takes a row of its own, and
 * stays until the view is left, so that nothing moves under a finger.
 * @param {string} sentence
 * @param {{label: string, run: () => unknown}} [offer]
 */
export function toast(sentence, offer) {
  const take = () => {
    fill(toasts);
    return offer?.run();
  };
  // Nothing outside an open dialog can be seen or reached.
  const dialog = document.querySelector("dialog[open]");
  if (dialog) dialog.append(toasts);
  else if (toasts.parentNode !== document.body) putBack();
  fill(toasts, box("toast", h("span", {}, sentence), offer && button(offer.label, take, "quiet")));
  saidAt = location.hash;
  clearTimeout(timer);
  if (!offer) timer = setTimeout(() => fill(toasts), 2500 + 50 * sentence.length);
}

/**
 * Opens a panel from the bottom of the screen, where a thumb is.
 * @param {string} title
 * @param {(signal: AbortSignal, close: () => void) => import("./dom.js").Child[]} content
 */
export function panel(title, content) {
  const life = new AbortController();
  const dialog = h("dialog", { ariaLabel: title });
  const close = () => dialog.close();
  const heading = box("row", h("h2", {}, title), iconButton("close", t("Close"), close));
  dialog.append(box("stack", heading, ...content(life.signal, close)));
  dialog.onclick = (event) => {
    if (event.target === dialog) close();
  };
  dialog.onclose = () => {
    life.abort();
    if (dialog.contains(toasts)) putBack();
    dialog.remove();
  };
  addEventListener("hashchange", close, { signal: life.signal });
  document.body.append(dialog);
  dialog.showModal();
}

/** Asks before what cannot be undone. @type {(title: string, warning: string, label: string, run: () => unknown) => void} */
export function confirm(title, warning, label, run) {
  panel(title, (_, close) => {
    const agree = () => {
      close();
      return run();
    };
    return [h("p", {}, warning), button(label, agree, "danger")];
  });
}
