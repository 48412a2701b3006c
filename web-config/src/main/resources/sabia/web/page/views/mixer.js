import { api } from "../api.js";
import { field, h } from "../dom.js";
import { panel } from "../overlay.js";
import { listening, wake } from "../sound.js";
import { t } from "../words.js";
import { picker, slider, stepper, toggle } from "./controls.js";

const PRESETS = new Map([
  ["plain", t("Plain")],
  ["natural", t("Natural")],
  ["bossa", t("Bossa")],
  ["lyric", t("Operatic")],
  ["choir", t("Choir")],
]);

/** Asked each time, since a style is learned at the command line. @returns {Promise<[string, string][]>} */
export async function styleChoices() {
  /** @type {string[]} */
  const names = await api("GET", "styles").catch(() => [...PRESETS.keys()]);
  return names.map((name) => [name, PRESETS.get(name) ?? name]);
}

export async function openMixer() {
  const styles = await styleChoices();
  if (document.querySelector("dialog[open]")) return;
  panel(t("Sound"), (signal) => {
    const here = h("input", { type: "checkbox", role: "switch" });
    here.onchange = () => (listening.value = here.checked) && wake();
    listening.watch(signal, (is) => (here.checked = is));
    const style = picker(signal, "playing.style", styles);
    return [
      slider(signal, "playing.volume", t("Volume"), 2),
      slider(signal, "playing.backing-level", t("Backing"), 2),
      field(t("Style"), style),
      slider(signal, "playing.expression", t("Expression"), 2),
      slider(signal, "playing.vibrato", t("Vibrato"), 2),
      toggle(
        signal,
        "playing.anticipate",
        t("Consonants ahead of the key, in songs with a melody"),
      ),
      stepper(signal, "playing.transpose", t("Transposition"), 48),
      slider(signal, "playing.diction", t("Diction"), 1),
      field(t("Play the sound here"), here),
    ];
  });
}
