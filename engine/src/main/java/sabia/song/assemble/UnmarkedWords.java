package sabia.song.assemble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import sabia.language.common.Language;
import sabia.language.common.Seam;
import sabia.song.draft.DraftNote;
import sabia.song.draft.SongDraft;

/** Finds the words among syllables that a file has written with no spaces or hyphens. */
final class UnmarkedWords {
  /** Fewer syllables may well be as many words. */
  private static final int MIN_DOUBTED_SYLLABLES = 8;

  private static final double BREATH_SECONDS = 0.5;
  private static final Pattern ONLY_LETTERS = Pattern.compile("\\p{L}{1,8}");
  private static final Pattern GOES_ON = Pattern.compile("\\p{Ll}{1,8}\\p{P}*|\\p{Lu}{1,8}\\p{P}*");

  private UnmarkedWords() {}

  static List<DraftNote> found(List<DraftNote> cues, Language language, SongDraft draft) {
    List<DraftNote> found = new ArrayList<>(cues);
    List<Integer> phrase = new ArrayList<>();
    for (int i = 0; i < cues.size(); i++) {
      if (cues.get(i).words().isSyllable()) {
        if (!phrase.isEmpty()
            && !mayJoin(
                cues.get(phrase.get(phrase.size() - 1)).words(), cues.get(i - 1), cues.get(i))) {
          join(found, phrase, language);
        }
        phrase.add(i);
      }
    }
    join(found, phrase, language);
    if (!found.equals(cues)) {
      draft.report(
          0, "The file does not show where its words end, so they were guessed; check them.");
    } else if (isLongEnoughToDoubt(cues) && !language.tag().matches("(pt-BR|ja|zh).*")) {
      draft.report(
          0, "The file does not show where its words end, so each syllable is sung as a word.");
    }
    return found;
  }

  private static boolean isLongEnoughToDoubt(List<DraftNote> cues) {
    return cues.stream().filter(cue -> cue.words().isSyllable()).count() >= MIN_DOUBTED_SYLLABLES;
  }

  /** Punctuation, a capital, a new line and a breath each end a word. */
  private static boolean mayJoin(DraftNote.Words before, DraftNote lastNote, DraftNote next) {
    String text = next.words().text();
    boolean capital =
        Character.isUpperCase(text.charAt(0))
            && !before.text().equals(before.text().toUpperCase(Locale.ROOT));
    return next.words().gap() == DraftNote.Gap.WORD
        && !capital
        && ONLY_LETTERS.matcher(before.text()).matches()
        && GOES_ON.matcher(text).matches()
        && next.note().startSeconds() - lastNote.note().endSeconds() < BREATH_SECONDS;
  }

  /** Joins what is one word in a phrase, and empties it. */
  private static void join(List<DraftNote> cues, List<Integer> phrase, Language language) {
    if (phrase.size() > 1) {
      List<String> pieces =
          phrase.stream().map(i -> cues.get(i).words().text().replaceAll("\\P{L}", "")).toList();
      List<Seam> seams =
          language.seams(pieces, Collections.nCopies(pieces.size() - 1, Seam.Gap.UNMARKED));
      for (int i = 1; i < phrase.size(); i++) {
        DraftNote cue = cues.get(phrase.get(i));
        if (seams.get(i - 1).joins()) {
          cues.set(phrase.get(i), new DraftNote(cue.note(), cue.words().after(DraftNote.Gap.NONE)));
        }
      }
    }
    phrase.clear();
  }
}
