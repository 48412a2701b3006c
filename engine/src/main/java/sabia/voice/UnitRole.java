package sabia.voice;

/** The part that a unit plays. A diphone a-t is the exit of a towards t and the entry of t. */
public enum UnitRole {
  /** The first half of a sound, coming from its neighbour. Of a plosive: the closure. */
  ENTRY(1),
  /** A held vowel: grains to move among, the most typical first. Its noise is breath. */
  STEADY(2),
  /** The second half of a sound, going to its neighbour. Of a plosive: the burst. */
  EXIT(3),
  /** A whole recorded syllable, up to its vowel. Never stretched. */
  SYLLABLE_ENTRY(4),
  SYLLABLE_STEADY(5),
  /** A whole recorded syllable, from its vowel to the end. */
  SYLLABLE_EXIT(6),
  /** An intake of breath. It has only instances. */
  BREATH(7);

  final int codeInFile;

  UnitRole(int codeInFile) {
    this.codeInFile = codeInFile;
  }
}
