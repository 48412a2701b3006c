package sabia.song.format.text;

import java.util.List;
import java.util.stream.IntStream;
import sabia.song.draft.LyricToken;

/**
 * A row of a sheet, and what it sings or shows.
 *
 * @param opening the first letters of its words, which are enough to know it again
 */
record SheetLine(SheetRow row, List<LyricToken> tokens, boolean isSung, String opening) {
  private static final int OPENING_LETTERS = 10;

  static SheetLine of(SheetRow row, List<LyricToken> tokens) {
    boolean sung =
        tokens.stream()
            .anyMatch(
                token -> !(token instanceof LyricToken.Mark || token instanceof LyricToken.Repeat));
    StringBuilder opening = new StringBuilder();
    tokens.stream()
        .flatMapToInt(
            token ->
                token instanceof LyricToken.Word word ? word.text().chars() : IntStream.empty())
        .filter(Character::isLetter)
        .limit(OPENING_LETTERS)
        .map(Character::toLowerCase)
        .forEach(opening::appendCodePoint);
    return new SheetLine(row, tokens, sung, opening.toString());
  }

  boolean is(SheetRow.Kind kind) {
    return row.is(kind);
  }
}
