/** @import { Job } from "../types.js" */
import { Refusal, upload } from "../api.js";
import { button, card, field, filePicker, fill, h, meter, option } from "../dom.js";
import { jobWatcher } from "../jobs.js";
import { panel, toast } from "../overlay.js";
import { voices } from "../state.js";
import { languageName, LANGUAGES, t, told } from "../words.js";

const MAX_MEGABYTES = 1024;

/** @param {AbortSignal} signal */
export function importCard(signal) {
  const report = h("div", { className: "stack report", role: "status" });
  const choose = filePicker(t("Choose a file"), { name: "voice" }, ([file]) => ask(file, send));
  /** @type {Job | null} */
  let last = null;
  const show = () => {
    if (!last) return;
    const { state, subject, step, report: lines, failure } = last;
    const percent = /(\d+)%$/.exec(step);
    const done = state === "done" && voices.value?.some(({ name }) => name === subject);
    choose.hidden = state === "running";
    fill(
      report,
      state === "running" &&
        meter(
          told(step) || t("Reading {}…", subject),
          percent ? Number(percent[1]) / 100 : undefined,
        ),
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

/**
 * The name is checked here too, so that nobody waits for an upload that is to be refused.
 * @type {(file: File, send: (file: File, query: URLSearchParams) => unknown) => void}
 */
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
  panel(file.name, (_, close) => {
    const start = () => {
      const chosen = name.value.trim().normalize();
      if (!/^[\p{L}\p{N}][\p{L}\p{N}_ -]*$/u.test(chosen))
        return toast(t("A name has letters, digits, spaces, - or _."));
      if (voices.value?.some((voice) => voice.name.toLowerCase() === chosen.toLowerCase()))
        return toast(t("There is already a voice called {}.", chosen));
      const query = new URLSearchParams({ name: chosen });
      if (tongue.value) query.set("language", tongue.value);
      close();
      return send(file, query);
    };
    return [
      field(t("Name"), name),
      field(t("Language"), tongue),
      button(t("Import"), start, "primary"),
    ];
  });
}
