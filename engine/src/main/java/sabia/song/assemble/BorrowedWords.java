package sabia.song.assemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sabia.song.MelodyNote;
import sabia.song.draft.DraftNote;

/** Gives a part that has no words those of another, as a choir's lower voices often need. */
final class BorrowedWords {
  /** A syllable on a note, after the best choices before it. */
  private record Choice(int word, int note, double merit, @Nullable Choice before) {}

  private static final Choice NONE = new Choice(-1, -1, 0, null);

  /** One voice of a choir may come in a slow bar after another. */
  private static final double REACH_SECONDS = 6;

  private static final int REACH_NOTES = 8;

  private BorrowedWords() {}

  /** As many syllables as find a note, in order, each as near to its own time as can be. */
  static List<DraftNote> under(List<DraftNote> lead, List<MelodyNote> tune) {
    List<DraftNote> words =
        lead.stream().filter(draftNote -> !draftNote.words().text().isEmpty()).toList();
    DraftNote.Words[] chosen = new DraftNote.Words[tune.size()];
    for (Choice choice = best(words, tune); choice.before() != null; choice = choice.before()) {
      DraftNote.Words own = words.get(choice.word()).words();
      boolean orphan =
          own.gap() == DraftNote.Gap.NONE && choice.before().word() != choice.word() - 1;
      chosen[choice.note()] = orphan ? own.after(DraftNote.Gap.WORD) : own;
    }
    List<DraftNote> cues = new ArrayList<>();
    for (int i = 0; i < chosen.length; i++) {
      if (chosen[i] != null || !cues.isEmpty()) {
        cues.add(
            new DraftNote(
                tune.get(i), Objects.requireNonNullElse(chosen[i], DraftNote.Words.SPARE)));
      }
    }
    return cues;
  }

  private static Choice best(List<DraftNote> words, List<MelodyNote> tune) {
    // At each index, the best way to have used only the notes before it.
    List<Choice> best = new ArrayList<>(List.of(NONE));
    int near = 0;
    for (int word = 0; word < words.size(); word++) {
      double due = words.get(word).note().startSeconds();
      while (near < tune.size() && tune.get(near).startSeconds() < due) {
        near++;
      }
      int first = Math.max(0, near - REACH_NOTES);
      int end = Math.min(tune.size(), near + REACH_NOTES);
      while (best.size() <= end) {
        best.add(best.get(best.size() - 1));
      }
      Choice diagonal = best.get(first);
      for (int note = first; note < end; note++) {
        Choice taken =
            new Choice(word, note, diagonal.merit() + merit(words.get(word), tune, note), diagonal);
        diagonal = best.get(note + 1);
        best.set(note + 1, better(better(diagonal, best.get(note)), taken));
      }
    }
    return best.get(best.size() - 1);
  }

  /** After a rest a word is likelier to start than to go on. */
  private static double merit(DraftNote word, List<MelodyNote> tune, int note) {
    double start = tune.get(note).startSeconds();
    double off = Math.abs(start - word.note().startSeconds());
    boolean rested = note == 0 || start - tune.get(note - 1).endSeconds() > 0.3;
    double entry = !rested ? 0 : word.words().gap() == DraftNote.Gap.NONE ? -2 : 2;
    return off > REACH_SECONDS ? -1 : 2 * REACH_SECONDS - off + entry;
  }

  private static Choice better(Choice one, Choice other) {
    return other.merit() > one.merit() ? other : one;
  }
}
