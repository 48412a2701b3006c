/** @import { Job, Note } from "../types.js" */
import { api, upload } from "../api.js";
import { box, button, card, download, field, filePicker, fill, h, meter } from "../dom.js";
import { cancelButton, jobWatcher } from "../jobs.js";
import { readable } from "../backing-file.js";
import { confirm } from "../overlay.js";
import { t, told } from "../words.js";
import { pianoRoll } from "./piano-roll.js";

const SOUND_FILES = "audio/*,.wav,.mp3,.m4a,.mp4,.flac,.ogg,.opus,.aif,.aiff,.au";

/**
 * The melody and the backing of a song, as it is saved.
 * @type {(signal: AbortSignal, id: string) => HTMLElement}
 */
export function musicCards(signal, id) {
  const cards = box("stack");
  const load = async () => {
    /** @type {{notes: Note[], recording: boolean}} */
    const { notes, recording } = await api("GET", `songs/${id}/music`);
    fill(
      cards,
      notes.length > 0 && card(t("Melody"), pianoRoll(signal, notes), renderer(signal, id)),
      backingCard(id, recording),
    );
  };
  load();
  return cards;
}

/** @type {(signal: AbortSignal, id: string) => HTMLElement} */
function renderer(signal, id) {
  const report = h("div", { className: "stack", role: "status" });
  const parts = h("input", { type: "checkbox", role: "switch", name: "parts" });
  const start = button(t("Render"), async () => {
    show(await api("POST", `songs/${id}/render?parts=${parts.checked}`));
    await watch();
  });
  let shown = "";
  /** @param {Job} job */
  function show({ state, subject, report: warnings, failure }) {
    const now = subject === id ? state : "idle";
    if (now === shown) return;
    // One that was made before this view was opened may be of the song as it was before an edit.
    const fresh = now === "done" && shown === "running";
    shown = now;
    start.disabled = now === "running";
    fill(
      report,
      now === "running" && meter(t("Rendering, with every part and the backing…")),
      now === "running" && cancelButton("render"),
      now === "failed" && h("p", { className: "problem" }, told(failure ?? "")),
      now === "done" &&
        download(
          fresh ? t("Download the sound") : t("Download the last rendering"),
          `songs/${id}/render`,
          fresh ? "primary" : "",
        ),
      ...(fresh ? warnings : []).slice(0, 20).map((w) => h("p", { className: "problem" }, told(w))),
    );
  }
  const watch = jobWatcher(signal, "render", show);
  watch();
  return box("stack", field(t("A file for each part"), parts), start, report);
}

/** @type {(id: string, recording: boolean) => HTMLElement} */
function backingCard(id, recording) {
  const body = h("div", { className: "stack", role: "status" });
  const path = `songs/${id}/backing`;
  /** @param {File[]} files */
  const send = async ([file]) => {
    const life = new AbortController();
    const progress = box("", meter(t("Reading {}…", file.name)));
    fill(
      body,
      progress,
      button(t("Cancel"), () => life.abort(), "quiet"),
    );
    try {
      /** @param {number} part */
      const sent = (part) => fill(progress, meter(t("Sending {}…", file.name), part));
      await upload(path, await readable(file), 1024, sent, life.signal);
      recording = true;
    } finally {
      show();
    }
  };
  const remove = async () => {
    await api("DELETE", path);
    recording = false;
    show();
  };
  const ask = () => confirm(t("Backing"), t("This cannot be undone."), t("Remove"), remove);
  const show = () =>
    fill(
      body,
      recording
        ? h("p", { className: "good" }, t("This song plays to your recording."))
        : h(
            "p",
            { className: "hint" },
            t("A WAV, MP3 or M4A recording can take the place of the other tracks."),
          ),
      box(
        "row even",
        filePicker(t("Upload a recording"), { name: "backing", accept: SOUND_FILES }, send),
        recording && button(t("Remove"), ask, "quiet danger"),
      ),
    );
  return card(t("Backing"), show());
}
