/** @import { Voice } from "../types.js" */
import { api } from "../api.js";
import { box, button, card, fill, h, icon } from "../dom.js";
import { confirm } from "../overlay.js";
import { hear } from "../sound.js";
import { status, voices } from "../state.js";
import { keyName, languageName, signed, t } from "../words.js";
import { picker } from "./controls.js";
import { importCard } from "./importer.js";

/** @param {AbortSignal} signal */
export function voicesView(signal) {
  const cards = box("stack");
  const slots = h("ol", { className: "list slots" });
  const damaged = box("stack");
  async function listDamaged() {
    /** @type {string[]} */
    const names = await api("GET", "damaged-voices");
    const fault = () =>
      h("p", { className: "problem" }, t("This voice is damaged, and cannot sing."));
    fill(damaged, ...names.map((name) => card(name, fault(), removeButton(name, listDamaged))));
  }
  listDamaged();
  const page = box(
    "page",
    h("h1", {}, t("Voices")),
    cards,
    damaged,
    h(
      "a",
      { className: "button primary", href: "#record" },
      icon("voices"),
      t("Record your own voice"),
    ),
    importCard(signal),
    card(
      t("The 16 slots"),
      h(
        "p",
        { className: "hint" },
        t("The keyboard's MIDI channel picks a slot: its voice and its octave."),
      ),
      slots,
    ),
  );
  // The cards would push the buttons below them from under a finger.
  page.hidden = true;
  voices.watch(signal, (all) => {
    fill(cards, ...all.map((voice) => voiceCard(signal, voice)));
    fill(slots, ...Array.from({ length: 16 }, (_, i) => slot(signal, i + 1, all)));
    page.hidden = false;
  });
  return page;
}

/** @type {(signal: AbortSignal, voice: Voice) => HTMLElement} */
function voiceCard(signal, { name, language, lowestKey, highestKey, credit, licence, imported }) {
  const path = `voices/${encodeURIComponent(name)}`;
  const choose = button("", () => api("PUT", "voice", { name }));
  status.watch(signal, ({ voice }) => {
    choose.ariaPressed = String(voice === name);
    choose.textContent = voice === name ? t("Singing") : t("Choose");
  });
  const range = box("");
  range.style.marginInline = `${Math.max(0, lowestKey - 28) * 1.5}% ${Math.max(0, 94 - highestKey) * 1.5}%`;
  return card(
    name,
    h("p", {}, `${languageName(language)} · ${keyName(lowestKey)} – ${keyName(highestKey)}`),
    box("range", range),
    h(
      "details",
      {},
      h("summary", {}, t("Credit and licence")),
      h("small", {}, `${credit} (${licence})`),
    ),
    box(
      "row even",
      button(t("Listen"), () => hear("GET", `${path}/sample`)),
      choose,
    ),
    imported && removeButton(name),
  );
}

/** @type {(name: string, removed?: () => unknown) => HTMLElement} */
function removeButton(name, removed) {
  const remove = () => api("DELETE", `voices/${encodeURIComponent(name)}`).then(removed);
  const ask = () => confirm(name, t("This cannot be undone."), t("Remove"), remove);
  return button(t("Remove {}", name), ask, "quiet danger");
}

/** @type {(signal: AbortSignal, channel: number, all: Voice[]) => HTMLElement} */
function slot(signal, channel, all) {
  const voice = picker(
    signal,
    `channels.${channel}.voice`,
    all.map(({ name }) => [name, name]),
  );
  const octave = picker(
    signal,
    `channels.${channel}.octave`,
    [4, 3, 2, 1, 0, -1, -2, -3, -4].map((n) => [n, signed(n)]),
  );
  voice.ariaLabel = t("Voice of channel {}", channel);
  octave.ariaLabel = t("Octave of channel {}", channel);
  const row = h("li", {}, h("i", {}, String(channel)), voice, octave);
  status.watch(signal, (now) => (row.ariaCurrent = now.channel === channel ? "true" : null));
  return row;
}
