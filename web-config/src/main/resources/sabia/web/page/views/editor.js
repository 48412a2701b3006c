/** @import { Detail, Sheet } from "../types.js" */
/** @import { Draft } from "../drafts.js" */
import { api, Refusal, serial } from "../api.js";
import { box, button, card, download, field, fill, h, iconButton, option } from "../dom.js";
import { hasDraftText, openDraft } from "../drafts.js";
import { asksForRepeats } from "../lyric-edits.js";
import { confirm, panel, toast } from "../overlay.js";
import { hear } from "../sound.js";
import { lyricOf } from "../spelling.js";
import { loadLibrary } from "../state.js";
import { languageName, LANGUAGES, t } from "../words.js";
import { LyricField } from "./lyric-field.js";
import { musicCards } from "./music.js";
import { proof, proofOfRefusal } from "./lyric-preview.js";
import { songControls } from "./song-setup.js";
import { sing } from "./songs.js";

const TYPING_MILLIS = 400;

/** @type {(signal: AbortSignal, id: string) => HTMLElement} */
export function view(signal, id) {
  const page = box("page");
  const back = iconButton("left", t("Songs"), () => (location.hash = "songs"));
  const heading = box("row", back, h("h1", {}, id === "new" ? t("New song") : t("Edit")));
  /** @param {Detail | null} song */
  const open = (song) => fill(page, heading, ...editor(signal, song, id, load));
  const load = async () => {
    try {
      open(id === "new" ? null : await api("GET", `songs/${encodeURIComponent(id)}`));
    } catch (error) {
      // The words of a song that was deleted elsewhere can still be saved as a new one.
      if (hasDraftText(id) && error instanceof Refusal && error.status === 404) open(null);
      else throw error;
    }
  };
  load();
  return page;
}

/**
 * Every change is kept in the browser at once, until the instrument has said that it is saved.
 * @param {AbortSignal} signal
 * @param {Detail | null} song
 * @param {string} key of its draft
 * @param {() => unknown} reload
 */
function editor(signal, song, key, reload) {
  const { draft, keep, forget } = openDraft(signal, key, song);
  const editable = !song || song.text !== null || song.words !== null;
  // A score keeps its file, and its corrected words beside it.
  const part = typeof song?.words === "string" ? "words" : "text";
  const text = new LyricField(draft.text ?? song?.[part] ?? "", () => note({ text: text.value }));
  const title = h("input", {
    name: "title",
    value: draft.title ?? song?.sheet.title ?? "",
    maxLength: 200,
  });
  const tongue = languagePicker(draft.language ?? song?.sheet.language);
  const proofs = h("div", { className: "proof" });
  const startAgain = () => {
    forget();
    return reload();
  };
  const discard = button(t("Discard changes"), startAgain, "quiet");
  discard.hidden = Object.keys(draft).every((name) => name === "revision");
  let timer = 0;
  // Only a new song gets its repeats unasked, and only once, so that they can be taken out.
  let setsRepeats = !song;

  const subject = () => ({
    id: song?.id,
    [part]: editable ? text.value : undefined,
    language: draft.language,
  });

  const check = serial(async () => {
    if (signal.aborted) return;
    if (editable && !text.value.trim()) return fill(proofs);
    const asked = subject();
    try {
      /** @type {Sheet} */
      const sheet = await api("POST", "check", asked);
      if (setsRepeats && asksForRepeats(sheet) && !text.saysRepeats) {
        setsRepeats = false;
        text.singRepeats(true);
      }
      title.placeholder =
        sheet.title === "Untitled"
          ? lyricOf(sheet.lines.slice(0, 1)).replace(/[-_]/g, "").replaceAll("~", " ").slice(0, 60)
          : sheet.title;
      if (song && draft.title === undefined && document.activeElement !== title)
        title.value = sheet.title;
      if (draft.language === undefined) showLanguage(tongue, sheet.language);
      refill(proofs, proof(sheet, asked, editable ? text : null));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(proofs, proofOfRefusal(error.message, text));
    }
  });

  /** @param {Draft} change */
  const note = (change) => {
    keep(change);
    discard.hidden = false;
    clearTimeout(timer);
    timer = setTimeout(check, TYPING_MILLIS);
  };
  title.oninput = () => note({ title: title.value.trim() || undefined });
  tongue.onchange = () => note({ language: tongue.value });

  /** @param {string | undefined} name */
  const saveAsNew = async (name) =>
    saved(
      await api("POST", "songs", {
        text: text.value,
        language: draft.language ?? song?.sheet.language,
        title: name,
      }),
    );

  /** @param {{id: string}} result */
  async function saved({ id }) {
    forget();
    location.hash = "songs";
    toast(t("Saved."), { label: t("Sing it"), run: () => sing(id) });
    await loadLibrary();
  }

  async function save() {
    if (!song) {
      clearTimeout(timer);
      await check();
      return saveAsNew(draft.title ?? (title.placeholder || undefined));
    }
    try {
      const revision = draft.text === undefined ? undefined : draft.revision;
      await saved(
        await api("PATCH", `songs/${song.id}`, {
          title: draft.title,
          language: draft.language,
          [part]: draft.text,
          revision,
        }),
      );
    } catch (error) {
      if (!(error instanceof Refusal && [404, 409].includes(error.status) && editable)) throw error;
      panel(t("Changed elsewhere"), () => [
        h("p", {}, t("This song was changed or deleted elsewhere. Your text is still here.")),
        once(t("Keep both"), () => saveAsNew(t("{} (my version)", title.value.slice(0, 180)))),
      ]);
    }
  }

  if (song && discard.hidden && part === "text")
    fill(proofs, ...proof(song.sheet, subject(), editable ? text : null));
  else check();
  const hint =
    part === "words"
      ? t("Each syllable, and each _, has a note of the score. Tap a word below to correct it.")
      : t(
          "sa-bi-á splits a word, de~a joins two, and _ holds a vowel. Tap a word below to correct it.",
        );
  const melody =
    song &&
    song.text !== null &&
    h("a", { href: `#melody/${song.id}`, className: "button" }, t("Sing or play its melody"));
  return [
    field(t("Title"), title),
    field(t("Language"), tongue),
    ...(editable ? [text.words, text.repeatsField, h("p", { className: "hint" }, hint)] : []),
    proofs,
    song && card(t("On stage"), ...Object.values(songControls(signal, song.id, song.sheet))),
    melody,
    song && musicCards(signal, song.id),
    editable && text.headerField,
    box("row wrap", discard, ...(song ? extras(song, startAgain) : [])),
    box(
      "row even dock",
      button(t("Listen"), () => hear("POST", "preview", subject())),
      once(t("Save"), save),
    ),
  ];
}

/**
 * Draws the words anew, and gives the focus to the one in the place of the one that had it.
 * @param {HTMLElement} proofs
 * @param {import("../dom.js").Child[]} children
 */
function refill(proofs, children) {
  const kind = document.activeElement?.matches(".sung") ? "button.sung" : "button";
  const buttons = () => /** @type {HTMLElement[]} */ ([...proofs.querySelectorAll(kind)]);
  const index = buttons().findIndex((one) => one === document.activeElement);
  fill(proofs, ...children);
  if (index >= 0) (buttons()[index] ?? buttons().at(-1))?.focus({ preventScroll: true });
}

/** A button that a second tap does not run again. @type {(label: string, run: () => Promise<unknown>) => HTMLElement} */
function once(label, run) {
  const element = button(
    label,
    () => {
      element.disabled = true;
      return run().finally(() => (element.disabled = false));
    },
    "primary",
  );
  return element;
}

/** @param {string | undefined} tag */
function languagePicker(tag) {
  const select = h(
    "select",
    { name: "language" },
    ...LANGUAGES.map((one) => option(one, languageName(one))),
  );
  showLanguage(select, tag ?? LANGUAGES[0]);
  return select;
}

/** @type {(select: HTMLSelectElement, tag: string) => void} */
function showLanguage(select, tag) {
  if (![...select.options].some(({ value }) => value === tag))
    select.append(option(tag, languageName(tag)));
  select.value = tag;
}

/** @type {(song: Detail, reload: () => unknown) => import("../dom.js").Child[]} */
function extras({ id, revision, text, sheet, words: score, corrected }, reload) {
  const uncorrect = () =>
    confirm(t("Use the score's own words"), t("This cannot be undone."), t("Discard changes"), () =>
      api("PATCH", `songs/${id}`, { words: null, revision }).then(reload),
    );
  const copy = async () => {
    const words = {
      text: lyricOf(sheet.lines),
      language: sheet.language,
      title: t("{} (words)", sheet.title.slice(0, 180)),
    };
    location.hash = `song/${(await api("POST", "songs", words)).id}`;
  };
  const remove = async () => {
    await api("DELETE", `songs/${id}`);
    location.hash = "songs";
    const undo = () => api("POST", `songs/${id}/undelete`).then(loadLibrary);
    toast(t("Deleted “{}”.", sheet.title), { label: t("Undo"), run: undo });
    await loadLibrary();
  };
  return [
    corrected && button(t("Use the score's own words"), uncorrect, "quiet"),
    text === null && score === null && button(t("Copy the words to edit them"), copy, "quiet"),
    download(t("Download"), `songs/${id}/original`, "quiet"),
    button(t("Delete"), remove, "quiet danger"),
  ];
}
