// A recording's script, a page at a time: each line is heard, sung back and judged.
import { api, pause, Refusal } from "../api.js";
import { box, button, fill, h, iconButton, meter } from "../dom.js";
import { hear, hush } from "../sound.js";
import { keyName, t } from "../words.js";
import { buildCard } from "./build.js";
import { say } from "./phrases.js";
import { FILE, playThrough, record, send, soundPicker, source, sourcePicker } from "./recorder.js";

/**
 * @typedef {{words: string, key: number, seconds: number, recorded: boolean, doubtful: boolean}} Line
 * @typedef {{name: string, language: string, pagePrompts: number, enoughPrompts: number, prompts: Line[]}} Script
 * @typedef {{number: number, kept: boolean, faults: (keyof typeof FAULTS)[], semitones: number}} Judged
 */

const FAULTS = /** @type {const} */ ({
  missing: "Not found in the recording.",
  silent: "No singing was heard: check the microphone.",
  clipped: "Too loud: move away from the microphone.",
  noisy: "Noisy: find a quieter place, or sing nearer.",
  "wrong-words": "These seem to be other words.",
  "cut-short": "The end is missing.",
  flat: "Flat, by {} semitones.",
  sharp: "Sharp, by {} semitones.",
});

/** @type {(signal: AbortSignal, path: string) => HTMLElement} */
export function scriptView(signal, path) {
  const page = box("page");
  api("GET", path).then(
    (script) => signal.aborted || fill(page, ...new ScriptPages(signal, path, script).parts),
    (error) => fill(page, h("p", { className: "problem" }, error.message)),
  );
  return page;
}

/** @type {(judged: Judged) => string} */
const verdict = ({ faults, semitones }) =>
  faults
    .map((fault) =>
      say(FAULTS[fault], Math.max(1.5, Math.round(2 * Math.abs(semitones)) / 2).toLocaleString()),
    )
    .join(" ");

class ScriptPages {
  /** The latest verdicts, by line. @type {Map<number, Judged>} */
  verdicts = new Map();
  /** Stops what is under way, if anything is. @type {AbortController | null} */
  work = null;
  progress = box("stack");
  line = h("section", { className: "card prompt" });
  state = h("div", { className: "stack state", role: "status" });
  list = h("section", { className: "card" });

  /** @param {AbortSignal} signal @param {string} path @param {Script} script */
  constructor(signal, path, script) {
    this.signal = signal;
    this.path = path;
    this.script = script;
    this.lines = script.prompts;
    this.at = Math.max(
      0,
      this.lines.findIndex((line) => !line.recorded),
    );
    this.build = buildCard(signal, path, script);
    this.parts = [
      h("h1", {}, script.name),
      this.progress,
      box("stack", sourcePicker()),
      this.line,
      this.list,
      this.build.card,
    ];
    signal.addEventListener("abort", () => this.work?.abort());
    source.watch(signal, () => this.show());
  }

  /** The indexes of the open page's lines. */
  get page() {
    const first = this.at - (this.at % this.script.pagePrompts);
    return [...this.lines.keys()].slice(first, first + this.script.pagePrompts);
  }

  /** @param {number} index */
  pathOf(index) {
    return `${this.path}/prompts/${index + 1}`;
  }

  /** @param {number} index */
  goTo(index) {
    this.at = Math.max(0, Math.min(this.lines.length - 1, index));
    if (!this.work) fill(this.state);
    this.show();
  }

  /** To the next line that has no take, if there is one. */
  goOn() {
    const open = [...this.lines.keys()].filter((index) => !this.lines[index].recorded);
    this.goTo(open.find((index) => index > this.at) ?? open[0] ?? this.at);
  }

  show() {
    const recorded = this.lines.filter((line) => line.recorded).length;
    const { length } = this.lines;
    fill(this.progress, meter(say("{} of {} lines", recorded, length), recorded / length));
    fill(this.line, ...(source.value === FILE ? this.fileParts() : this.lineParts()));
    const size = this.script.pagePrompts;
    const first = this.page[0];
    const back = iconButton("left", say("Page before"), () => this.goTo(first - size));
    const on = iconButton("right", say("Next page"), () => this.goTo(first + size));
    back.disabled = Boolean(this.work) || first === 0;
    on.disabled = Boolean(this.work) || first + size >= length;
    const title = say("Page {} of {}", first / size + 1, Math.ceil(length / size));
    fill(
      this.list,
      box("row", h("h2", {}, title), back, on),
      h("ol", { className: "list lines" }, ...this.page.map((index) => this.row(index))),
    );
    this.build.show(recorded);
  }

  lineParts() {
    const { words, key, recorded, doubtful } = this.lines[this.at];
    const judged = this.verdicts.get(this.at);
    const faulty = !this.work && judged && judged.faults.length > 0;
    const again = recorded || doubtful || faulty;
    return [
      h("small", {}, say("Line {}, all on {}", this.at + 1, keyName(key))),
      h("p", { className: "words", lang: this.script.language }, words),
      this.state,
      faulty && h("p", { className: "problem", role: "alert" }, verdict(judged)),
      this.work
        ? this.stopButton()
        : button(
            say(again ? "Sing it again" : "Listen, then sing"),
            () => this.run((stop) => this.sing(stop)),
            "primary",
          ),
      !this.work &&
        (recorded || doubtful || faulty) &&
        box(
          "row even",
          (recorded || doubtful) &&
            button(say("Hear mine"), () => hear("GET", this.pathOf(this.at))),
          doubtful
            ? button(say("Keep it"), () => this.keep(this.at))
            : button(say("Next"), () => this.goOn()),
        ),
    ];
  }

  fileParts() {
    const how = say(
      "Hear the page. Then sing its lines into your recorder app, in order, all on {}, with a breath between them. To mend some, send only those.",
      keyName(this.lines[this.at].key),
    );
    const listen = () => this.run((stop) => this.playPage(stop));
    const pick = soundPicker(say("Send the recording"), (file) =>
      this.run(() => this.sendPage(file)),
    );
    return [
      h("p", { className: "hint" }, how),
      this.state,
      ...(this.work ? [this.stopButton()] : [button(say("Hear the page"), listen), pick]),
    ];
  }

  stopButton() {
    return button(say("Stop"), () => this.work?.abort());
  }

  /** @param {number} index */
  row(index) {
    const { words, recorded, doubtful } = this.lines[index];
    const judged = this.verdicts.get(index);
    const inFile = source.value === FILE;
    const choose = () => {
      if (inFile) return hear("GET", `${this.pathOf(index)}/guide`);
      this.goTo(index);
      this.line.scrollIntoView({ block: "nearest" });
    };
    const mark = recorded ? "✓" : doubtful ? "!" : String(index + 1);
    return h(
      "li",
      { ariaCurrent: index === this.at && !inFile ? "true" : null },
      h("i", { className: recorded ? "good" : "" }, mark),
      h(
        "button",
        { onclick: choose, disabled: Boolean(this.work) },
        h("b", { lang: this.script.language }, words),
        judged && judged.faults.length > 0 && h("small", { className: "poor" }, verdict(judged)),
      ),
      inFile && doubtful && button(say("Keep it"), () => this.keep(index), "quiet"),
    );
  }

  /** @param {(stop: AbortSignal) => Promise<Node | void>} task it may give something to show */
  async run(task) {
    hush();
    this.work = new AbortController();
    this.show();
    try {
      fill(this.state, (await task(this.work.signal)) ?? null);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(this.state, h("p", { className: "problem" }, error.message));
    } finally {
      this.work = null;
      this.show();
    }
  }

  /** Goes on by itself to the end of the page, so that the singer's hands are free. @param {AbortSignal} stop */
  async sing(stop) {
    while (!stop.aborted) {
      const { at, page } = this;
      fill(this.state, h("p", { className: "cue" }, t("Listen")));
      await playThrough(`${this.pathOf(at)}/guide`, stop);
      const limits = { mostSeconds: 2 * this.lines[at].seconds + 5, pauseSeconds: 1.2 };
      const file = stop.aborted ? null : await record(stop, this.state, limits);
      if (!file || stop.aborted) return;
      fill(this.state, meter(say("Checking…")));
      const wasNew = !this.lines[at].recorded;
      if (!this.note(await send(this.pathOf(at), file))) return;
      const good = h("p", { className: "cue good" }, say("Good"));
      fill(this.state, good);
      await pause(400);
      this.goOn();
      if (!wasNew || this.at === at) return good;
      if (!page.includes(this.at))
        return h(
          "p",
          { className: "good" },
          say("The page is done. Rest; the next is on another note."),
        );
    }
  }

  /** @param {AbortSignal} stop */
  async playPage(stop) {
    for (const index of this.page) {
      if (stop.aborted) return;
      fill(this.state, h("p", { className: "words" }, this.lines[index].words));
      await playThrough(`${this.pathOf(index)}/guide`, stop);
    }
  }

  /** @param {Promise<File>} file */
  async sendPage(file) {
    const path = `${this.path}/pages/${this.page[0] / this.script.pagePrompts + 1}`;
    fill(this.state, meter(say("Sending…")));
    /** @type {Judged[]} */
    const all = await send(path, await file, (part) =>
      fill(this.state, part < 1 ? meter(say("Sending…"), part) : meter(say("Checking…"))),
    );
    const news = all.filter(
      ({ number, faults }) => faults[0] !== "missing" || !this.lines[number - 1].recorded,
    );
    const good = news.filter((judged) => this.note(judged)).length;
    if (good === news.length && good > 0) this.goOn();
    const kept = all.filter((judged) => judged.kept).length;
    return h("p", { className: kept > 0 ? "good" : "problem" }, say("Lines kept: {}.", kept));
  }

  /** Returns whether the take had no fault. @param {Judged} judged */
  note(judged) {
    const line = this.lines[judged.number - 1];
    this.verdicts.set(judged.number - 1, judged);
    line.recorded ||= judged.kept;
    if (!["missing", "silent"].includes(judged.faults[0])) line.doubtful = !judged.kept;
    return judged.faults.length === 0;
  }

  /** @param {number} index */
  async keep(index) {
    await api("POST", `${this.pathOf(index)}/keep`);
    this.note({ number: index + 1, kept: true, faults: [], semitones: 0 });
    if (source.value === FILE) this.show();
    else this.goOn();
  }
}
