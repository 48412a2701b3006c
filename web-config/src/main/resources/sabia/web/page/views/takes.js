/** @import { Take } from "../types.js" */
import { api, pause } from "../api.js";
import { box, download, fill, h, iconButton } from "../dom.js";
import { confirm, panel } from "../overlay.js";
import { clockTime, language, t } from "../words.js";

export function openTakes() {
  panel(t("Takes"), (signal) => {
    const player = h("audio", { controls: true, hidden: true });
    const list = h("ul", { className: "list takes" });
    signal.addEventListener("abort", () => player.pause());
    follow(signal, list, player);
    return [list, player];
  });
}

/** A take is listed a moment after it ends. @type {(signal: AbortSignal, list: HTMLElement, player: HTMLAudioElement) => Promise<void>} */
async function follow(signal, list, player) {
  let shown = "";
  while (!signal.aborted) {
    /** @type {Take[] | null} */
    const takes = await api("GET", "takes").catch(() => null);
    if (takes && JSON.stringify(takes) !== shown) {
      shown = JSON.stringify(takes);
      fill(
        list,
        ...takes.map((take) => row(take, player)),
        takes.length === 0 &&
          h("li", { className: "hint" }, t("Tap Record, play, and tap it again.")),
      );
    }
    await pause(1000);
  }
}

/** @type {(take: Take, player: HTMLAudioElement) => HTMLElement} */
function row({ number, seconds, midi, song, recorded }, player) {
  const name = t("Take {}", number);
  const path = `/api/takes/${number}/wav`;
  const isLoaded = () => player.getAttribute("src") === path;
  const play = iconButton("play", t("Listen to {}", name), () => {
    if (isLoaded() && !player.paused) return player.pause();
    if (!isLoaded()) player.src = path;
    player.hidden = false;
    // The player shows its own failure, and another take may cut this one short.
    return player.play().catch(() => false);
  });
  const show = () => (play.ariaPressed = String(isLoaded() && !player.paused));
  for (const event of ["play", "pause", "emptied"]) player.addEventListener(event, show);
  show();
  const remove = () => {
    if (isLoaded()) {
      player.removeAttribute("src");
      player.load();
      player.hidden = true;
    }
    return api("DELETE", `takes/${number}`);
  };
  const when = new Date(recorded).toLocaleString(language, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return h(
    "li",
    {},
    play,
    box("", h("b", {}, song || name), h("small", {}, `${when} · ${clockTime(seconds)}`)),
    h(
      "p",
      { className: "row" },
      h("small", {}, name),
      download("WAV", `takes/${number}/wav`, "quiet"),
      midi && download("MIDI", `takes/${number}/midi`, "quiet"),
      iconButton("close", t("Remove {}", name), () =>
        confirm(name, t("This cannot be undone."), t("Remove"), remove),
      ),
    ),
  );
}
