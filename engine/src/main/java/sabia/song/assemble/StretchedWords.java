package sabia.song.assemble;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sabia.language.common.Language;
import sabia.language.common.Seam;
import sabia.song.Annotation;
import sabia.song.draft.LyricToken;

/** Puts together the words that a chord sheet has stretched, as in sauda---de. */
final class StretchedWords {
  private StretchedWords() {}

  /**
   * The line with no stretch left in it. What could as well have been read otherwise is reported.
   */
  static List<LyricToken> mended(
      List<LyricToken> tokens, Language language, Consumer<String> report) {
    List<LyricToken> mended = new ArrayList<>();
    for (int at = 0; at < tokens.size(); ) {
      int end = chainEnd(tokens, at);
      if (end > at + 1) {
        mend(tokens.subList(at, end), language, mended, report);
      } else if (tokens.get(at) instanceof LyricToken.Stretch stretch) {
        addPunctuation(stretch, mended);
      } else {
        mended.add(tokens.get(at));
      }
      at = end;
    }
    return mended;
  }

  /** Past the last word that stretches tie to the token at this index. */
  private static int chainEnd(List<LyricToken> tokens, int start) {
    int end = start + 1;
    while (tokens.get(start) instanceof LyricToken.Word
        && end < tokens.size()
        && tokens.get(end) instanceof LyricToken.Stretch) {
      int next = end + 1;
      while (next < tokens.size() && tokens.get(next) instanceof LyricToken.Mark) {
        next++;
      }
      if (next == tokens.size() || !(tokens.get(next) instanceof LyricToken.Word)) {
        break;
      }
      end = next + 1;
    }
    return end;
  }

  private static void mend(
      List<LyricToken> chain, Language language, List<LyricToken> out, Consumer<String> report) {
    List<String> pieces = new ArrayList<>();
    List<Seam.Gap> gaps = new ArrayList<>();
    for (LyricToken token : chain) {
      if (token instanceof LyricToken.Word word) {
        pieces.add(word.text());
      } else if (token instanceof LyricToken.Stretch stretch) {
        gaps.add(stretch.gap());
      }
    }
    List<Seam> seams = language.seams(pieces, gaps);
    LyricToken.Link link = ((LyricToken.Word) chain.get(0)).link();
    StringBuilder word = new StringBuilder();
    int gap = 0;
    for (LyricToken token : chain) {
      if (token instanceof LyricToken.Word piece) {
        word.append(piece.text());
      } else if (token instanceof LyricToken.Mark chord) {
        int before =
            (int)
                word.chars()
                    .limit(Language.MAX_WORD_LENGTH)
                    .filter(letter -> letter != '-' && letter != '_')
                    .count();
        out.add(new LyricToken.Mark(chord.kind(), chord.text(), before + chord.letter()));
      } else if (token instanceof LyricToken.Stretch stretch) {
        Seam seam = seams.get(gap++);
        if (seam.isGuess()) {
          report.accept(
              "%s and %s are sung as %s."
                  .formatted(
                      quote(pieces.get(gap - 1)),
                      quote(pieces.get(gap)),
                      seam.joins()
                          ? "one word; if they are two, leave one space between them"
                          : "two words; if they are one, close the gap"));
        }
        if (!seam.joins()) {
          out.add(new LyricToken.Word(word.toString(), link));
          addPunctuation(stretch, out);
          word.setLength(0);
          link = LyricToken.Link.NEW_WORD;
        }
      }
    }
    out.add(new LyricToken.Word(word.toString(), link));
  }

  private static void addPunctuation(LyricToken.Stretch stretch, List<LyricToken> out) {
    if (!stretch.punctuation().isEmpty()) {
      out.add(new LyricToken.Mark(Annotation.Kind.CLOSING, stretch.punctuation()));
    }
  }
}
