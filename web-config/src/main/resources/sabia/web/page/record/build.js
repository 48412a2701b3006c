// Building the voice from what has been recorded, and hearing it.
/** @import { Job } from "../types.js" */
/** @import { Script } from "./script.js" */
import { api } from "../api.js";
import { box, button, card, fill, h } from "../dom.js";
import { jobWatcher } from "../jobs.js";
import { hear, wake } from "../sound.js";
import { status, voices } from "../state.js";
import { importProgress } from "../views/importer.js";
import { t, told } from "../words.js";
import { say } from "./phrases.js";

/** Fewer lines than this lack most sounds. */
const FEWEST_LINES = 10;

/** @type {(signal: AbortSignal, path: string, script: Script) => {card: HTMLElement, show: (recorded: number) => void}} */
export function buildCard(signal, path, { name, enoughPrompts, prompts }) {
  const advice = h("p", { className: "hint" });
  const report = h("div", { className: "stack", role: "status" });
  const start = button(say("Build the voice"), build);
  const sing = () => hear("GET", `voices/${encodeURIComponent(name)}/song`);
  const choose = button("", () => api("PUT", "voice", { name }));
  const use = box("row even", button(say("Hear a song"), sing), choose);
  const progress = importProgress();
  let awaited = false;

  const watch = jobWatcher(signal, "import", (/** @type {Job} */ job) => {
    const own = job.subject === name;
    start.hidden = own && job.state === "running";
    if (start.hidden) progress.show(job);
    if (start.hidden && progress.element.isConnected) return;
    const details = h(
      "details",
      {},
      h("summary", {}, say("What it has")),
      box("stack report", ...job.report.map((line) => h("small", {}, told(line)))),
    );
    fill(
      report,
      start.hidden && progress.element,
      own && job.state === "failed" && h("p", { className: "problem" }, told(job.failure ?? "")),
      own &&
        job.state === "done" &&
        h("p", { className: "good" }, say("{} is ready to sing.", name)),
      own && job.state === "done" && details,
    );
    if (awaited && own && job.state === "done") sing();
    awaited &&= job.state === "running";
  });

  async function build() {
    // The song at the end may start only if this tap has woken the sound.
    wake();
    await api("POST", `${path}/voice`);
    awaited = true;
    await watch();
  }

  use.hidden = true;
  voices.watch(signal, (all) => (use.hidden = !all.some((voice) => voice.name === name)));
  status.watch(signal, ({ voice }) => {
    choose.ariaPressed = String(voice === name);
    choose.textContent = voice === name ? t("Singing") : t("Choose");
  });
  watch();
  return {
    card: card(say("The voice"), advice, start, report, use),
    show(recorded) {
      start.disabled = recorded < FEWEST_LINES;
      start.className = recorded >= enoughPrompts ? "primary" : "";
      advice.textContent =
        recorded < enoughPrompts
          ? say("It sings after {} lines. You can try it after {}.", enoughPrompts, FEWEST_LINES)
          : recorded < prompts.length
            ? say("There is enough for a voice. More lines make it clearer: build it again then.")
            : say("All is recorded.");
    },
  };
}
