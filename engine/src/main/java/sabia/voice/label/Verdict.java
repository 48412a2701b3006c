package sabia.voice.label;

/** Whether a recording is one voice singing its words, and if not, what is wrong. */
public enum Verdict {
  MATCHES,
  SILENT,
  ACCOMPANIED,
  WRONG_WORDS,
  CUT_SHORT;

  /** A sentence that starts with the recording's name. */
  public String about(String name) {
    return switch (this) {
      case MATCHES -> name + " has its words.";
      case SILENT -> name + " is silent, or has no voice in it; check the microphone.";
      case ACCOMPANIED -> name + " has a band or loud noise in it; record the voice alone.";
      case WRONG_WORDS ->
          name + " does not sound like its lyric; check that the two belong together.";
      case CUT_SHORT ->
          name
              + " is cut short: it ends before its lyric does; copy it again, or shorten the lyric.";
    };
  }
}
