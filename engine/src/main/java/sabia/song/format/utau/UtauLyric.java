package sabia.song.format.utau;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.song.draft.DraftNote;
import sabia.song.draft.DraftTrack;
import sabia.song.draft.SongDraft;

/** What UTAU and OpenUtau write on a note: a lyric, a voicebank's alias for one, or a sign. */
final class UtauLyric {
  private static final Pattern REST =
      Pattern.compile(
          "(?:[-*aiueonN] ?(?=[R息吸])|[-*aiueonN] )?(?:R[\\d_\\p{IsHan}]*|r|pau|sil|br\\d?|息.?|吸.?)?|[aiueonN] -");
  private static final Pattern VOWEL_BEFORE = Pattern.compile("^[-*aiueonN] (?=\\S)");
  private static final Pattern PITCH_OR_HINT =
      Pattern.compile("\\[[^\\[\\]]*+\\]|_?[A-G][#b]?\\d$|[↑↓]|^[?!]");
  private static final Pattern KANA = Pattern.compile("[ぁ-ゔァ-ヴー]++");
  private static final Pattern ROMAJI =
      Pattern.compile("(sh|ch|ts|[kgnhbpmr]y|[kgsztdnhbpmrfjyw])?[aiueo]|n");

  private UtauLyric() {}

  /** Nothing for a rest. */
  static Optional<DraftNote.Words> read(String lyric, int sourceLine) {
    String text = PITCH_OR_HINT.matcher(lyric.strip()).replaceAll("").strip();
    if (REST.matcher(text).matches()) {
      return Optional.empty();
    } else if (text.matches("\\+\\d*")) {
      return Optional.of(DraftNote.Words.SPARE);
    } else if (text.matches("\\+[~*]|[-ー~っッ]|\\.\\.\\..*")) {
      return Optional.of(DraftNote.Words.HOLD);
    }
    text = VOWEL_BEFORE.matcher(text).replaceFirst("");
    Matcher kana = KANA.matcher(text);
    // What follows the kana of an alias picks a recording: か強, か2.
    text = kana.lookingAt() ? kana.group() : text.replaceFirst("(?<=\\p{L})\\d{1,2}$", "");
    return Optional.of(DraftNote.Words.of(text, DraftNote.Gap.WORD, sourceLine));
  }

  /** Joins the syllables that hyphens tie, and knows romaji, which no guess by words would. */
  static void add(SongDraft draft, int number, String name, List<DraftNote> cues) {
    List<DraftNote> joined = new ArrayList<>();
    boolean open = false;
    for (DraftNote note : DraftTrack.sung(number, name, cues).cues()) {
      DraftNote.Words words = note.words();
      boolean joins = open && words.isSyllable();
      joined.add(
          joins
              ? new DraftNote(
                  note.note(),
                  DraftNote.Words.of(words.text(), DraftNote.Gap.NONE, words.sourceLine()))
              : note);
      open = words.isSyllable() ? words.text().endsWith("-") : open;
    }
    List<String> texts =
        cues.stream().map(note -> note.words().text()).filter(t -> !t.isEmpty()).toList();
    boolean japanese =
        texts.stream()
            .allMatch(ROMAJI.asMatchPredicate().or(text -> text.matches(".*[ぁ-ヴ\\p{IsHan}].*")));
    if (draft.language == null && !texts.isEmpty() && japanese) {
      draft.language = "ja";
    }
    draft.tracks.add(DraftTrack.sung(number, name, joined));
  }
}
