// The two steps before the script: who sings and agrees, and how high.
import { api } from "../api.js";
import { box, button, card, field, fill, h, iconButton, option } from "../dom.js";
import { toast } from "../overlay.js";
import { hear } from "../sound.js";
import { voiceNameFault } from "../views/importer.js";
import { keyName, language, languageName, LANGUAGES, t } from "../words.js";
import { oneTake } from "./one-take.js";
import { say } from "./phrases.js";

const LOWEST_KEY = 40;
const HIGHEST_KEY = 79;

/** @type {(signal: AbortSignal, taken: string[]) => HTMLElement} */
export function startCard(signal, taken) {
  const singer = h("input", { name: "singer", maxLength: 100, autocomplete: "name" });
  const name = h("input", { name: "name", maxLength: 40 });
  const tongue = h(
    "select",
    { name: "language" },
    ...LANGUAGES.map((tag) => option(tag, languageName(tag))),
  );
  tongue.value = language;
  const agrees = h("input", { name: "consent", type: "checkbox", role: "switch" });
  const consent = say(
    "I am the singer. I agree that a synthetic voice be made from my recordings, and be kept with my name on this instrument and in its backups.",
  );
  let named = false;
  name.oninput = () => (named = true);
  singer.oninput = () =>
    named || (name.value = /[\p{L}\p{N}]+/u.exec(singer.value.normalize())?.[0] ?? "");

  function next() {
    const chosen = name.value.trim().normalize();
    const fault = singer.value.trim()
      ? voiceNameFault(chosen, taken)
      : say("Give the singer's name.");
    if (fault) return toast(fault);
    if (!agrees.checked) return toast(say("A voice is made only if its singer agrees."));
    const now = new Date();
    const date = new Date(now.getTime() - now.getTimezoneOffset() * 60_000)
      .toISOString()
      .slice(0, 10);
    const fields = { name: chosen, singer: singer.value, language: tongue.value, consent, date };
    fill(steps, ...rangeCards(signal, fields)).scrollIntoView();
  }

  const steps = box(
    "stack",
    card(
      say("A new voice"),
      h(
        "p",
        { className: "hint" },
        say(
          "Sing short lines after the instrument, in a quiet room. Two minutes of singing make a voice, and ten a full one. You can stop, and go on another day.",
        ),
      ),
      field(say("Singer"), singer),
      field(say("Voice's name"), name),
      field(t("Language"), tongue),
      field(consent, agrees),
      button(say("Next"), next, "primary"),
    ),
  );
  return steps;
}

/** @type {(signal: AbortSignal, fields: {name: string}) => HTMLElement[]} */
function rangeCards(signal, fields) {
  const keys = { lowKey: 55, highKey: 60 };
  const found = h("p", { className: "good", hidden: true });
  const notes = box("stack");
  const showNotes = () =>
    fill(
      notes,
      noteRow(say("Low note"), keys, "lowKey"),
      noteRow(say("High note"), keys, "highKey"),
    );
  const take = oneTake(signal, "range", { mostSeconds: 20, pauseSeconds: 1.5 }, (range) => {
    Object.assign(keys, { lowKey: range.lowKey, highKey: range.highKey });
    found.hidden = false;
    found.textContent = say(
      "You sang from {} to {}.",
      keyName(range.lowestKey),
      keyName(range.highestKey),
    );
    showNotes();
    go.className = "primary";
    go.scrollIntoView({ block: "nearest" });
  });
  const go = button(say("Begin"), async () => {
    go.disabled = true;
    await api("POST", "recordings", { ...fields, ...keys }).finally(() => (go.disabled = false));
    location.hash = `#record/${encodeURIComponent(fields.name)}`;
  });
  showNotes();
  return [
    card(
      say("Your range"),
      h(
        "p",
        { className: "hint" },
        say("Sing “ah”, and slide slowly from your lowest easy note to your highest."),
      ),
      take,
      found,
    ),
    card(
      say("Your two notes"),
      h(
        "p",
        { className: "hint" },
        say("Every line is on one of these. Change either if it is not easy to hold."),
      ),
      notes,
      go,
    ),
  ];
}

/** @type {(label: string, keys: {lowKey: number, highKey: number}, which: "lowKey" | "highKey") => HTMLElement} */
function noteRow(label, keys, which) {
  const shown = h("output", {}, keyName(keys[which]));
  /** @type {(semitones: number) => () => unknown} */
  const move = (semitones) => () => {
    keys[which] = Math.max(LOWEST_KEY, Math.min(HIGHEST_KEY, keys[which] + semitones));
    shown.textContent = keyName(keys[which]);
    return hear("GET", `range/${keys[which]}`);
  };
  return box(
    "row stepper",
    iconButton("play", label, move(0)),
    shown,
    iconButton("minus", `${label} −`, move(-1)),
    iconButton("plus", `${label} +`, move(1)),
  );
}
