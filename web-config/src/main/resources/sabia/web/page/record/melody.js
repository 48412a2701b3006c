// `#melody/ID`: a song gets its melody from being sung once, or played once.
/** @import { Line, Take } from "../types.js" */
import { api, pause, Refusal } from "../api.js";
import { box, button, card, fill, h, meter } from "../dom.js";
import { hear } from "../sound.js";
import { act, loadLibrary, status } from "../state.js";
import { pianoRoll } from "../views/piano-roll.js";
import { t, told } from "../words.js";
import { MOST_SECONDS } from "./inputs.js";
import { oneTake } from "./one-take.js";
import { say } from "./phrases.js";

const TAKE_TRIES = 40;

/** @type {(line: Line) => string} */
const lineText = ({ syllables }) =>
  syllables.map(({ text, startsWord }) => (startsWord ? " " : "") + text).join("");

/** @type {(signal: AbortSignal, id: string) => Node} */
export function view(signal, id) {
  const title = h("h1", {}, say("Give it a melody"));
  const words = box("lyric-lines");
  const outcome = box("stack");
  const path = `songs/${id}/melody`;

  /** @param {{id: string, report: string[]}} given */
  async function show({ id: newId, report }) {
    const [{ notes }] = await Promise.all([api("GET", `songs/${newId}/music`), loadLibrary()]);
    const done = card(
      say("It has a melody"),
      notes.length > 0 && pianoRoll(signal, notes),
      ...report.map((line) => h("small", {}, told(line))),
      box(
        "row even",
        button(t("Listen"), () => hear("POST", "preview", { id: newId })),
        h("a", { className: "button primary", href: `#song/${newId}` }, say("To the song")),
      ),
    );
    fill(outcome, done).scrollIntoView({ block: "center" });
  }

  api("GET", `songs/${id}`).then(({ sheet }) => {
    title.textContent = sheet.title;
    fill(words, ...sheet.lines.map((/** @type {Line} */ line) => h("p", {}, lineText(line))));
  });
  return box(
    "page",
    title,
    outcome,
    card(
      say("Sing it once"),
      h(
        "p",
        { className: "hint" },
        say("Sing all the words, with no band, in up to five minutes."),
      ),
      oneTake(signal, path, { mostSeconds: MOST_SECONDS }, show),
      words,
    ),
    playCard(signal, id, (take) => api("POST", path, { take }).then(show)),
  );
}

/** @type {(signal: AbortSignal, songId: string, use: (take: number) => Promise<unknown>) => HTMLElement} */
function playCard(signal, songId, use) {
  const state = h("div", { className: "stack", role: "status" });
  const start = button(say("Start playing"), begin, "primary");
  const end = button(say("I have finished"), finish, "primary");
  /** @type {() => Promise<number>} */
  const newestTake = async () =>
    Math.max(0, ...(await api("GET", "takes")).map((/** @type {Take} */ take) => take.number));
  let before = 0;
  end.hidden = true;

  async function begin() {
    if (status.value?.recording)
      throw new Refusal(say("A take is being recorded; end it first."), 409);
    before = await newestTake();
    await api("PUT", "position", { songId });
    await act("record");
    start.hidden = true;
    end.hidden = false;
    fill(state, h("p", { className: "cue" }, say("Play now")));
  }

  async function finish() {
    end.hidden = true;
    fill(state, meter(say("Checking…")));
    try {
      if ((await api("GET", "status")).recording) await act("record");
      // A take is listed a moment after it ends.
      for (let tries = 0; tries < TAKE_TRIES && (await newestTake()) <= before; tries++)
        await pause(250);
      const take = await newestTake();
      if (take <= before) throw new Refusal(say("Nothing was played."), 404);
      await use(take);
      fill(state);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(state, h("p", { className: "problem" }, error.message));
    } finally {
      start.hidden = false;
    }
  }

  signal.addEventListener("abort", () => !end.hidden && status.value?.recording && act("record"));
  return card(
    say("Or play it once"),
    h(
      "p",
      { className: "hint" },
      say("Play it from the start on the keyboard, a key for each syllable."),
    ),
    state,
    start,
    end,
  );
}
