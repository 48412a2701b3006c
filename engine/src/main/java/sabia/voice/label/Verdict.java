package sabia.voice.label;

/** Whether a recording is one voice singing its words, and if not, what is wrong. */
public enum Verdict {
  MATCHES("has its words."),
  SILENT("is silent, or has no voice in it; check the microphone."),
  ACCOMPANIED("has a band or loud noise in it; record the voice alone."),
  WRONG_WORDS("does not sound like its lyric; check that the two belong together."),
  CUT_SHORT("is cut short: it ends before its lyric does; copy it again, or shorten the lyric.");

  private final String predicate;

  Verdict(String predicate) {
    this.predicate = predicate;
  }

  /** A sentence that starts with the recording's name. */
  public String about(String name) {
    return name + " " + predicate;
  }
}
