/** @import { Job } from "../types.js" */
import { Refusal, upload } from "../api.js";
import { box, button, card, field, filePicker, fill, h, meter, option } from "../dom.js";
import { cancelButton, jobWatcher } from "../jobs.js";
import { panel, toast } from "../overlay.js";
import { voices } from "../state.js";
import { languageName, LANGUAGES, t, told } from "../words.js";

const MAX_MEGABYTES = 1024;

/** How the building of a voice stands. Its button stays the same one, under a finger. */
export function importProgress() {
  const bar = box("");
  const cancel = cancelButton("import");
  const element = box("stack", bar, cancel);
  /** @param {Job} job */
  const show = ({ subject, step }) => {
    const percent = /(\d+)%$/.exec(step);
    const part = percent ? Number(percent[1]) / 100 : undefined;
    cancel.disabled &&= element.isConnected;
    fill(bar, meter(told(step) || t("Reading {}…", subject), part));
  };
  return { element, show };
}

/**
 * What is wrong with a new voice's name, if anything. The instrument checks it too, but only after
 * an upload or a song.
 * @param {string} name
 * @param {string[]} [reserved] beside the voices' own
 */
export function voiceNameFault(name, reserved = []) {
  if (!/^[\p{L}\p{N}][\p{L}\p{N}_ -]*$/u.test(name))
    return t("A name has letters, digits, spaces, - or _.");
  const taken = [...(voices.value ?? []).map((voice) => voice.name), ...reserved];
  if (taken.some((other) => other.toLowerCase() === name.toLowerCase()))
    return t("There is already a voice called {}.", name);
  return null;
}

/** @param {AbortSignal} signal */
export function importCard(signal) {
  const report = h("div", { className: "stack report", role: "status" });
  const choose = filePicker(t("Choose a file"), { name: "voice" }, ([file]) => ask(file, send));
  const progress = importProgress();
  /** @type {Job | null} */
  let last = null;
  const show = () => {
    if (!last) return;
    const { state, subject, report: lines, failure } = last;
    const done = state === "done" && voices.value?.some(({ name }) => name === subject);
    choose.hidden = state === "running";
    if (state === "running") progress.show(last);
    if (state === "running" && progress.element.isConnected) return;
    fill(
      report,
      state === "running" && progress.element,
      state === "failed" && h("p", { className: "problem" }, told(failure ?? "")),
      done && h("p", { className: "good" }, t("Added “{}”.", subject)),
      ...(done ? lines : []).map((line) => h("small", {}, told(line))),
    );
  };
  const watch = jobWatcher(signal, "import", (job) => {
    last = job;
    show();
  });

  /** @type {(file: File, query: URLSearchParams) => Promise<void>} */
  async function send(file, query) {
    last = null;
    choose.hidden = true;
    try {
      await upload(`voices?${query}`, file, MAX_MEGABYTES, (part) =>
        fill(report, meter(t("Sending {}…", file.name), part)),
      );
      await watch();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(report, h("p", { className: "problem" }, error.message));
      choose.hidden = false;
    }
  }

  voices.watch(signal, show);
  watch();
  return card(
    t("Import a voice"),
    h(
      "p",
      { className: "hint" },
      t("A zip of an UTAU bank or of labelled recordings, or a Festival .group file."),
    ),
    choose,
    report,
  );
}

/** @type {(file: File, send: (file: File, query: URLSearchParams) => unknown) => void} */
function ask(file, send) {
  const stem = file.name.normalize().replace(/\.[^.]*$/, "");
  const value = stem.replace(/[^\p{L}\p{N}]+/gu, " ").slice(0, 40);
  const name = h("input", { name: "name", maxLength: 40, value: value.trim() });
  const tongue = h(
    "select",
    { name: "language" },
    option("", t("From its sounds")),
    ...LANGUAGES.map((tag) => option(tag, languageName(tag))),
  );
  const colour = h("input", { name: "colour", maxLength: 100, placeholder: t("The usual one") });
  panel(file.name, (_, close) => {
    const start = () => {
      const chosen = name.value.trim().normalize();
      const fault = voiceNameFault(chosen);
      if (fault) return toast(fault);
      const query = new URLSearchParams({ name: chosen });
      if (tongue.value) query.set("language", tongue.value);
      if (colour.value.trim()) query.set("colour", colour.value.trim());
      close();
      return send(file, query);
    };
    return [
      field(t("Name"), name),
      field(t("Language"), tongue),
      field(t("Colour (UTAU)"), colour),
      button(t("Import"), start, "primary"),
    ];
  });
}
