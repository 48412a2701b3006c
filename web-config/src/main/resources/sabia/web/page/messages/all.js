// The instrument's own sentences in Portuguese. A sentence's code is its template: its words as the
// Java source has them, with {} for each value. TranslationsTest fails for any that is not here.
import formats from "./formats.js";
import instrument from "./instrument.js";
import labels from "./labels.js";
import library from "./library.js";
import lyrics from "./lyrics.js";
import others from "./others.js";
import voices from "./voices.js";

export default {
  ...formats,
  ...instrument,
  ...labels,
  ...library,
  ...lyrics,
  ...others,
  ...voices,
};
