/** @import { Song } from "../types.js" */
import { api, Refusal, upload } from "../api.js";
import { box, download, filePicker, fill, h, icon, iconButton } from "../dom.js";
import { confirm } from "../overlay.js";
import { library, loadLibrary } from "../state.js";
import { language, signed, t } from "../words.js";

const MAX_MEGABYTES = 16;

/** @type {(text: string) => string} */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The songs whose titles have every word of a search, by title. @param {string} search */
export const songsLike = (search) =>
  (library.value?.songs ?? [])
    .filter(({ title }) =>
      folded(search)
        .split(/\s+/)
        .every((word) => folded(title).includes(word)),
    )
    .sort((a, b) => a.title.localeCompare(b.title, language, { numeric: true }));

/** What a song has of its own, as "Key +2 · 90%". @param {Song} song */
export const ownKeyAndTempo = ({ transpose, tempo }) =>
  [transpose !== 0 && t("Key {}", signed(transpose)), tempo !== 100 && `${tempo}%`]
    .filter(Boolean)
    .join(" · ");

/** @type {(songId: string) => Promise<void>} */
export async function sing(songId) {
  await api("PUT", "position", { songId });
  location.hash = "stage";
}

/** @param {"#songs" | "#set-lists"} current */
export function songsHeading(current) {
  /** @type {(href: string, label: string) => HTMLElement} */
  const link = (href, label) => (href === current ? h("h1", {}, label) : h("a", { href }, label));
  return box("headings", link("#songs", t("Songs")), link("#set-lists", t("Set lists")));
}

/** @param {AbortSignal} signal */
export function songsView(signal) {
  const search = h("input", { type: "search", placeholder: t("Search"), ariaLabel: t("Search") });
  const reports = h("div", { className: "stack", role: "status" });
  const list = h("ul", { className: "list" });
  const show = () => {
    const found = songsLike(search.value);
    fill(
      list,
      ...(library.value?.damaged ?? []).map(damagedRow),
      ...found.map(row),
      found.length === 0 && h("li", { className: "hint" }, t("No songs here.")),
    );
  };
  search.oninput = show;
  library.watch(signal, show);

  const view = box(
    "page",
    songsHeading("#songs"),
    search,
    reports,
    list,
    box(
      "row even dock",
      filePicker(t("Upload files"), { multiple: true }, (files) => addAll(files, reports)),
      h("a", { href: "#song/new", className: "button primary" }, icon("plus"), t("Paste a lyric")),
    ),
  );
  view.ondragover = (event) => event.preventDefault();
  view.ondrop = (event) => {
    event.preventDefault();
    return addAll([...(event.dataTransfer?.files ?? [])], reports);
  };
  return view;
}

/** @param {Song} song */
function row(song) {
  const { id, title, language: tag, syllables, problems } = song;
  return h(
    "li",
    {},
    h(
      "a",
      { href: `#song/${id}` },
      h("b", {}, title),
      h(
        "small",
        {},
        `${tag} · ${t(syllables === 1 ? "{} syllable" : "{} syllables", syllables)}`,
        ownKeyAndTempo(song) && ` · ${ownKeyAndTempo(song)}`,
        problems.length > 0 &&
          h("span", { className: "poor" }, ` · ${t("{} to check", problems.length)}`),
      ),
    ),
    iconButton("play", t("Sing {}", title), () => sing(id)),
  );
}

/** Its text may be all that is left of it. @param {string} id */
function damagedRow(id) {
  const name = t("Song {} does not open", id);
  const remove = () => api("DELETE", `songs/${id}`).then(loadLibrary);
  return h(
    "li",
    {},
    h("span", { className: "poor" }, name),
    download(t("Download"), `songs/${id}/original`, "quiet"),
    iconButton("close", t("Remove song {}", id), () =>
      confirm(name, t("Download its file first, to add it again."), t("Remove"), remove),
    ),
  );
}

/**
 * One at a time, so that each gets its own answer and a bad one does not stop the rest.
 * @param {File[]} files
 * @param {HTMLElement} reports
 */
async function addAll(files, reports) {
  fill(reports).scrollIntoView({ block: "center" });
  for (const file of files) {
    const report = reports.appendChild(h("p", { className: "hint" }, t("Reading {}…", file.name)));
    try {
      /** @type {Song} */
      const song = await upload("songs", file, MAX_MEGABYTES);
      fill(report, t("Added “{}”.", song.title)).className = "good";
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(report, error.message).className = "problem";
    }
  }
  await loadLibrary();
}
