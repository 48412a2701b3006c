// What the instrument has, kept up to date from the marks in its status.
/** @import { Library, Settings, Sheet, Status, Voice } from "./types.js" */
import { api, serial } from "./api.js";
import { Observable } from "./observable.js";

export const status = new Observable(/** @type {Status | null} */ (null));
export const lyric = new Observable(
  /** @type {{lyric: number, sheet: Sheet | null} | null} */ (null),
);
export const library = new Observable(/** @type {Library | null} */ (null));
export const settings = new Observable(/** @type {Settings | null} */ (null));
export const voices = new Observable(/** @type {Voice[] | null} */ (null));

/** @type {Settings} */
let unsent = {};
let sending = false;

/** @type {() => Promise<void>} */
export const loadLibrary = serial(async () => {
  const before = library.value;
  const [songs, lists, damaged] = await Promise.all(
    ["songs", "set-lists", "damaged-songs"].map((path) => api("GET", path)),
  );
  // A set list that was saved meanwhile may be newer than this answer.
  if (library.value === before) library.value = { songs, ...lists, damaged };
  else loadLibrary();
});

const LOADERS = {
  lyric: serial(async () => (lyric.value = await api("GET", "lyric"))),
  library: loadLibrary,
  settings: serial(async () => {
    const [values, all] = await Promise.all([api("GET", "settings"), api("GET", "voices")]);
    if (JSON.stringify(all) !== JSON.stringify(voices.value)) voices.value = all;
    if (!sending) settings.value = values;
  }),
};

/** @type {Map<string, number>} */
const loaded = new Map();

/** The marks mean nothing after the instrument has restarted. */
export const forgetMarks = () => loaded.clear();

/** @param {Status} next */
export function receive(next) {
  status.value = next;
  for (const part of /** @type {const} */ (["lyric", "library", "settings"])) {
    if (loaded.get(part) !== next[part]) {
      loaded.set(part, next[part]);
      // A load that fails is tried again with the next status.
      LOADERS[part]().catch(() => loaded.delete(part));
    }
  }
}

const send = serial(async () => {
  const changes = unsent;
  unsent = {};
  sending = true;
  try {
    await api("PATCH", "settings", changes);
  } finally {
    sending = false;
    if (Object.keys(unsent).length === 0) await LOADERS.settings();
  }
});

/**
 * Shows the values at once and saves them. A slider's moves are gathered while one is on its way.
 * @param {Settings} changes
 */
export function change(changes) {
  Object.assign(unsent, changes);
  settings.value = { ...settings.value, ...changes };
  return send();
}

/** @type {(name: string) => Promise<unknown>} */
export const act = (name) => api("POST", `actions/${name}`);
