// Unsaved edits. Each editor stores its own, so that no tab's saving takes another's text away.
/** @import { Detail } from "./types.js" */
import { namesUnder, recall, remember } from "./storage.js";

/**
 * What differs from the saved song, and the revision that it was written on.
 * @typedef {{text?: string, title?: string, language?: string, revision?: string}} Draft
 */

/** @type {(draft: Draft, song: Detail) => boolean} */
const isSaved = ({ text, title, language }, song) =>
  (text === undefined || text === (song.text ?? song.words)) &&
  (title ?? song.sheet.title) === song.sheet.title &&
  (language ?? song.sheet.language) === song.sheet.language;

/**
 * Takes up the draft that this tab left, or else the newest of any tab.
 * @param {AbortSignal} signal
 * @param {string} id the song's, or "new"
 * @param {Detail | null} song
 */
export function openDraft(signal, id, song) {
  const group = `draft.${id}`;
  for (const name of namesUnder(group))
    if (song && isSaved(recall(name) ?? {}, song)) remember(name, null);
  const names = namesUnder(group);
  const left = recall(group, "sessionStorage");
  const taken = names.includes(left) ? left : names.at(-1);
  const takenAs = JSON.stringify(taken && recall(taken));
  const own = `${group}.${Date.now()}-${Math.random().toString(36).slice(2)}`;
  /** @type {Draft} */
  const draft = (taken && recall(taken)) ?? { revision: song?.revision };
  let typed = false;

  const dropTaken = () =>
    taken && JSON.stringify(recall(taken)) === takenAs && remember(taken, null);
  // Another tab may take this draft up and replace it, while it is still being written here.
  addEventListener("storage", () => typed && !recall(own) && remember(own, draft), { signal });
  return {
    draft,
    /** @param {Draft} change */
    keep(change) {
      if (remember(own, Object.assign(draft, change)) && !typed) dropTaken();
      remember(group, own, "sessionStorage");
      typed = true;
    },
    forget() {
      if (!typed) dropTaken();
      typed = false;
      remember(own, null);
    },
  };
}

/** @type {(id: string) => boolean} */
export const hasDraftText = (id) => namesUnder(`draft.${id}`).some((name) => recall(name)?.text);
