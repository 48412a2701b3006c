// The shapes of the API's answers, for the type checker. No browser loads this file.

/**
 * @typedef {object} Status
 * @property {string | null} song
 * @property {string | null} songId
 * @property {string} voice
 * @property {number} xruns
 * @property {number} setList
 * @property {number} program
 * @property {number} step
 * @property {boolean} looping
 * @property {boolean} melody
 * @property {"stopped" | "play-along" | "auto-sing"} clock
 * @property {number} clockSeconds
 * @property {"none" | "preparing" | "ready" | "failed"} backing
 * @property {boolean} recording
 * @property {boolean} pedalHoldsWords
 * @property {number} channel
 * @property {string | null} card
 * @property {string[]} keyboards
 * @property {string[]} faults
 * @property {number} lyric
 * @property {number} library
 * @property {number} settings
 * @property {number} loopFirst
 * @property {number} loopEnd
 */

/**
 * @typedef {object} Syllable
 * @property {string} text
 * @property {string} sounds
 * @property {boolean} startsWord
 * @property {boolean} hold
 * @property {string | null} linked
 * @property {string | null} chord
 * @property {string | null} before
 * @property {string | null} after
 * @property {string | null} choice
 * @property {boolean} joinable
 */

/** @typedef {{kind: "section" | "chords" | "tablature" | "direction", text: string}} Aside */
/** @typedef {{line: number, startsStanza: boolean, syllables: Syllable[], above: Aside[], chordsAfter: string | null}} Line */
/** @typedef {{line: number, sentence: string}} Problem */
/** @typedef {{title: string, language: string, lines: Line[], problems: Problem[], below: Aside[], transpose: number, voice: string | null, style: string | null, tempo: number}} Sheet */
/** @typedef {{id: string, title: string, language: string, syllables: number, problems: Problem[], transpose: number, tempo: number}} Song */
/** @typedef {{id: string, fileName: string, revision: string, text: string | null, sheet: Sheet, words: string | null, corrected: boolean}} Detail */
/** @typedef {{name: string, songIds: string[], automatic: boolean}} SetList */
/** @typedef {{songs: Song[], setLists: SetList[], revision: number, damaged: string[]}} Library */
/** @typedef {{name: string, language: string, lowestKey: number, highestKey: number, licence: string, credit: string, imported: boolean}} Voice */
/** @typedef {{startSeconds: number, endSeconds: number, key: number, text: string}} Note */
/** @typedef {{number: number, seconds: number, midi: boolean, song: string, recorded: string}} Take */
/** @typedef {{state: string, subject: string, step: string, report: string[], failure: string | null}} Job */
/** @typedef {{channels: string | null, keys: string | null, pedalReversed: boolean | null}} Learned */
/** @typedef {Record<string, string | number | boolean | string[]>} Settings */

export {};
