package sabia.song.format.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes what word processors, messaging apps and Asian keyboards do to the marks that have a
 * meaning in a lyric.
 */
final class TypedText {
  /** Stands for each underscore that only spaces a word out under its chords. */
  static final char SPACER = '\u2e3a';

  private static final Pattern WIDE_OR_LIGATURE = Pattern.compile("[\uff01-\uff5e\ufb00-\ufb06]");
  private static final Pattern APOSTROPHE = Pattern.compile("[‘’‚´`ʼ′]");
  private static final Pattern QUOTE = Pattern.compile("[“”„]");
  private static final Pattern TIE = Pattern.compile("[‿˜〜]");
  private static final Pattern DASH =
      Pattern.compile("[\\p{Pd}\u2212]|(?<=~)~|~(?=~)|(?<==)=|=(?==)");
  private static final Pattern ELIDED = Pattern.compile("(?i)(?<![\\p{L}'])([dlmnt]') (?=\\p{L})");
  private static final Pattern ITALIC = Pattern.compile("^(\\s*+)_(\\p{L}[^_]*+)_(?=\\s*+$)");
  private static final Pattern SPACING = Pattern.compile("(?<=\\p{L})_++(?=\\p{L})|_{3,}+");

  private TypedText() {}

  /** Letters keep their columns, near enough for the chords above. */
  static String plain(String line) {
    String text =
        WIDE_OR_LIGATURE
            .matcher(line)
            .replaceAll(
                wide ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    text = APOSTROPHE.matcher(text).replaceAll("'");
    text = QUOTE.matcher(text).replaceAll("\"");
    text = TIE.matcher(text).replaceAll("~");
    text = DASH.matcher(text).replaceAll("-");
    text = ITALIC.matcher(text).replaceFirst("$1 $2");
    return ELIDED.matcher(text).replaceAll("$1");
  }

  static String withSpacers(String line) {
    return SPACING
        .matcher(line)
        .replaceAll(run -> String.valueOf(SPACER).repeat(run.group().length()));
  }
}
