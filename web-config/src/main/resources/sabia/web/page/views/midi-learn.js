import { api, pause } from "../api.js";
import { box, button, fill, foldedCard, h, iconButton } from "../dom.js";
import { panel } from "../overlay.js";
import { change, settings } from "../state.js";
import { keyName, t } from "../words.js";

const ACTIONS = /** @type {const} */ ([
  ["actions.previous-song", "Previous song"],
  ["actions.next-song", "Next song"],
  ["actions.previous-voice", "Previous voice"],
  ["actions.next-voice", "Next voice"],
  ["actions.previous-line", "Previous line"],
  ["actions.next-line", "Next line"],
  ["actions.previous-syllable", "Previous syllable"],
  ["actions.next-syllable", "Next syllable"],
  ["actions.restart", "Restart the song"],
  ["actions.loop-line", "Loop the line"],
  ["actions.play-along", "Play along"],
  ["actions.auto-sing", "Auto-sing"],
  ["actions.record", "Record"],
  ["actions.panic", "Panic"],
]);

/** @type {(name: string) => string[]} */
const bindingsOf = (name) => [settings.value?.[name] ?? []].flat().map(String);

/** @type {(binding: string) => string} */
const shown = (binding) =>
  binding.startsWith("key")
    ? binding.replace(/keys? /, "").replace(/\d+/g, (key) => keyName(Number(key)))
    : binding.replace(/controllers?/, "CC");

/** @param {AbortSignal} signal */
export function learnCard(signal) {
  const rows = ACTIONS.map(([name, phrase]) => {
    const label = t(phrase);
    const bound = h("small");
    const clear = iconButton("close", t("Clear {}", label), () => change({ [name]: [] }));
    const ask = button(t("Learn"), () => learn(name, label));
    ask.ariaLabel = `${t("Learn")}: ${label}`;
    settings.watch(signal, () => {
      fill(bound, bindingsOf(name).map(shown).join(", "));
      clear.hidden = bindingsOf(name).length === 0;
    });
    return h("li", {}, box("", h("span", {}, label), bound), clear, ask);
  });
  return foldedCard(t("MIDI learn"), h("ul", { className: "list" }, ...rows));
}

/** @type {(name: string, label: string) => Promise<void>} */
async function learn(name, label) {
  const { count } = await api("GET", "learn");
  panel(label, (signal, close) => {
    (async () => {
      while (!signal.aborted) {
        const last = await api("GET", "learn");
        if (last.count !== count && last.touched && !signal.aborted)
          return bind(name, last.touched);
        await pause(150);
      }
    })().finally(close);
    return [
      h("p", { className: "waiting" }, t("Press the key, pedal or button that should do this.")),
    ];
  });
}

/** It is taken from any action that had it. @type {(name: string, binding: string) => Promise<void>} */
function bind(name, binding) {
  const robbed = Object.keys(settings.value ?? {})
    .filter((other) => other.startsWith("actions.") && bindingsOf(other).includes(binding))
    .map((other) => [other, bindingsOf(other).filter((one) => one !== binding)]);
  return change({ ...Object.fromEntries(robbed), [name]: [binding] });
}
