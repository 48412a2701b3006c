// What the stage and the performance view say around the words.
import { fill, h, icon } from "../dom.js";
import { panel } from "../overlay.js";
import { neighbour } from "../place.js";
import { listening } from "../sound.js";
import { library, lyric, settings, status } from "../state.js";
import { t, told } from "../words.js";
import { keyOf, transposition } from "./prompter.js";
import { setListName } from "./set-lists.js";
import { keyLabel } from "./song-setup.js";

/**
 * Keeps an element's text up to date with the instrument.
 * @template {HTMLElement} E
 * @param {AbortSignal} signal
 * @param {E} element
 * @param {() => string} text
 */
export function showing(signal, element, text) {
  const show = () => {
    const next = text();
    if (element.textContent !== next) element.textContent = next;
  };
  for (const source of [status, library, lyric, settings]) source.watch(signal, show);
  return element;
}

/** As "3/12 · Friday". */
export function placeInSet() {
  const now = status.value;
  const list = now?.songId && library.value?.setLists[now.setList];
  return list ? `${now.program + 1}/${list.songIds.length} · ${setListName(list)}` : "";
}

export const nextSong = () =>
  library.value && status.value ? neighbour(library.value, status.value, 1) : null;

export function nextInSet() {
  const next = nextSong();
  return next ? t("Next: {}", next.title) : status.value?.songId ? t("End of the set list") : "";
}

/** The key as it sounds, and the tempo if it is not the written one. */
export function keyAndTempo() {
  const sheet = lyric.value?.sheet;
  if (!sheet) return "";
  const key =
    transposition() !== 0 || keyOf(sheet) ? t("Key {}", keyLabel(sheet, transposition())) : "";
  return [key, sheet.tempo !== 100 && `${sheet.tempo}%`].filter(Boolean).join(" · ");
}

/** Says nothing while all is well. @param {AbortSignal} signal */
export function health(signal) {
  const element = h("div", { className: "health", role: "status" });
  let shown = "";
  const show = () => {
    if (!status.value) return;
    const { keyboards, card, faults, xruns } = status.value;
    const facts = JSON.stringify([keyboards, card, faults, xruns, listening.value]);
    if (facts === shown) return;
    shown = facts;
    const sentences = [...faults.map(told), ...(xruns ? [t("Gaps in the sound: {}", xruns)] : [])];
    const noCard = listening.value ? t("No card: sound plays here") : t("No sound card");
    const explain = () => panel(t("Faults"), () => sentences.map((text) => h("p", {}, text)));
    fill(
      element,
      keyboards.length === 0 && h("span", { className: "poor" }, icon("keys"), t("No keyboard")),
      card === null && h("span", { className: "poor" }, icon("sound"), noCard),
      sentences.length > 0 &&
        h(
          "button",
          { className: "fault", onclick: explain },
          h("span", {}, sentences[0]),
          sentences.length > 1 && h("b", {}, `+${sentences.length - 1}`),
        ),
    );
  };
  status.watch(signal, show);
  listening.watch(signal, show);
  return element;
}
