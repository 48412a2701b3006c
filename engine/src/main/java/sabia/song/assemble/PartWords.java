package sabia.song.assemble;

import static sabia.song.draft.SongInput.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sabia.song.Song;
import sabia.song.draft.DraftNote;
import sabia.song.draft.SongInput;

/** The whole words that the syllables under a part's notes make. */
public final class PartWords {
  /** The letters of one word that stand under one cue. */
  record Fragment(int cue, String letters) {}

  /** A word, as the file splits it. */
  public record Word(List<Fragment> pieces) {
    /** What is written under its first note. */
    DraftNote.Words start(List<DraftNote> cues) {
      return cues.get(pieces.get(0).cue()).words();
    }

    public String spelling() {
      return pieces.stream().map(Fragment::letters).collect(Collectors.joining("-"));
    }
  }

  private static final Pattern LETTERS = Pattern.compile("[\\p{L}\\d][\\p{L}\\p{M}\\d']*+");
  private static final Pattern VERSE_NUMBER = Pattern.compile("^\\s*\\d{1,2}[.)]\\s*(?=\\S)");
  private static final int MAX_TEXT_LENGTH = 400;

  private PartWords() {}

  public static List<Word> of(SongInput input, List<DraftNote> cues) {
    List<Word> words = new ArrayList<>();
    boolean open = false;
    int count = 0;
    for (int i = 0; i < cues.size(); i++) {
      DraftNote.Words written = cues.get(i).words();
      if (written.text().length() > MAX_TEXT_LENGTH) {
        throw input.fault(
            written.sourceLine(),
            written.placed(quote(written.text()) + " is too long for one note; split it."));
      }
      open &= written.gap() == DraftNote.Gap.NONE;
      Matcher letters = LETTERS.matcher(plain(written.text()));
      for (boolean first = true; letters.find(); first = false) {
        if (!open || !first) {
          words.add(new Word(new ArrayList<>()));
        }
        List<Fragment> pieces = words.get(words.size() - 1).pieces();
        Fragment fragment = new Fragment(i, letters.group());
        if (!written.isSyllable() && !pieces.isEmpty()) {
          Fragment before = pieces.remove(pieces.size() - 1);
          fragment =
              new Fragment(
                  before.cue(),
                  before.letters()
                      + (written.text().matches("['’].*") ? "'" : "")
                      + fragment.letters());
        }
        pieces.add(fragment);
        open = fragment.letters().length() <= MAX_TEXT_LENGTH;
        if (++count > Song.MAX_STEPS) {
          throw input.tooManySyllables();
        }
      }
    }
    return words;
  }

  private static String plain(String text) {
    String narrow = Normalizer.normalize(text.replaceAll("[‘’‚´`ʼ′]", "'"), Normalizer.Form.NFKC);
    return VERSE_NUMBER
        .matcher(narrow)
        .replaceFirst("")
        .replaceAll("(?i)(?<![\\p{L}'])(qu|[cdjlmnst])'[\\s‿~_]+(?=\\p{L})", "$1'");
  }
}
