// Singing one thing once, into a microphone or a recorder app.
import { Refusal } from "../api.js";
import { box, button, fill, h, meter } from "../dom.js";
import { say } from "./phrases.js";
import { FILE, record, send, soundPicker, source, sourcePicker } from "./recorder.js";

/**
 * @param {AbortSignal} signal
 * @param {string} path of the route that takes the sound
 * @param {Parameters<typeof record>[2]} limits
 * @param {(answer: any) => unknown} use
 */
export function oneTake(signal, path, limits, use) {
  const state = h("div", { className: "stack", role: "status" });
  const start = button(say("Record"), begin, "primary");
  const end = button(say("Stop"), () => stop.abort());
  const pick = soundPicker(say("Send the recording"), submit);
  let stop = new AbortController();
  let busy = false;
  end.hidden = true;
  signal.addEventListener("abort", () => stop.abort());

  function show() {
    start.hidden = busy || source.value === FILE;
    pick.hidden = busy || source.value !== FILE;
  }

  function begin() {
    stop = new AbortController();
    end.hidden = false;
    return submit(record(stop.signal, state, limits).finally(() => (end.hidden = true)));
  }

  /** @param {Promise<File>} coming */
  async function submit(coming) {
    busy = true;
    show();
    try {
      const file = await coming;
      if (signal.aborted) return;
      const answer = await send(path, file, (part) =>
        fill(state, part < 1 ? meter(say("Sending…"), part) : meter(say("Checking…"))),
      );
      fill(state);
      use(answer);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(state, h("p", { className: "problem" }, error.message));
    } finally {
      busy = false;
      show();
    }
  }

  source.watch(signal, show);
  return box("stack", sourcePicker(), state, start, end, pick);
}
