// Where the player stands in a song and in a set list. No page is needed for this.
/** @import { Library, Sheet, Status } from "./types.js" */

/** @typedef {{first: number, end: number}} Span steps, from the first to before the end */

/** @type {(sheet: Sheet) => Span[]} */
export function lineSpans({ lines }) {
  let end = 0;
  return lines.map(({ syllables }) => ({ first: end, end: (end += syllables.length) }));
}

/**
 * Each named part or stanza. A song that has none is taken a line at a time.
 * @param {Sheet} sheet
 * @returns {(Span & {name: string, line: number})[]} with the index of the first line
 */
export function sectionSpans(sheet) {
  const spans = lineSpans(sheet);
  const names = sheet.lines.map(
    ({ above }) => above.filter(({ kind }) => kind === "section").at(-1)?.text ?? "",
  );
  const starts = spans
    .map((_, i) => i)
    .filter((i) => i === 0 || names[i] || sheet.lines[i].startsStanza);
  const lines = starts.length > 1 ? starts : spans.map((_, i) => i);
  return lines.map((line, i) => ({
    first: spans[line].first,
    end: spans[(lines[i + 1] ?? spans.length) - 1].end,
    name: names[line],
    line,
  }));
}

/**
 * The song before or after the open one, passing over any that are deleted. A set list has an end.
 * @param {Library} library
 * @param {Pick<Status, "songId" | "setList" | "program">} now
 * @param {1 | -1} by
 */
export function neighbour({ songs, setLists }, { songId, setList, program }, by) {
  const ids = songId === null ? [] : (setLists[setList]?.songIds ?? []);
  for (let at = program + by; at >= 0 && at < ids.length; at += by) {
    const song = songs.find(({ id }) => id === ids[at]);
    if (song) return { title: song.title, position: { songId: song.id, setList, program: at } };
  }
  return null;
}
