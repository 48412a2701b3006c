package sabia.song.draft;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;
import sabia.files.TextDecoder;
import sabia.song.LyricProblem;
import sabia.song.Song;
import sabia.song.SongFile;

/** A file on its way to a {@link SongFormat}, decoded once if it is text. */
public final class SongInput {
  private static final int MAX_LINES = 50_000;
  private static final int MAX_LYRIC_BYTES = 1 << 20;
  private static final int MAX_QUOTE_LENGTH = 40;
  private static final int HEAD_BYTES = 4096;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,20}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");

  private final SongFile file;
  private final byte[] bytes;
  private final String head;
  private @Nullable String text;
  private @Nullable List<String> lines;

  public SongInput(SongFile file) {
    this.file = file;
    this.bytes = file.content();
    this.head =
        new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1)
            .replaceAll("[^\\t\\n\\r -~]", "")
            .stripLeading();
  }

  public String name() {
    return file.name();
  }

  public byte[] bytes() {
    return bytes;
  }

  /** The ASCII characters at the start, in whatever encoding: enough to tell most formats. */
  public String head() {
    return head;
  }

  /** With plain spaces for no-break ones. */
  public String text() {
    if (text == null) {
      String decoded =
          TextDecoder.decode(bytes)
              .orElseThrow(
                  () ->
                      fault(
                          "is binary, and no song format that Sabiá reads; save the lyric as plain text."));
      StringBuilder plain = new StringBuilder(decoded.length());
      for (int i = 0; i < decoded.length(); i++) {
        char next = decoded.charAt(i);
        if (next != '\u00ad' && next != '\u200b' && next != '\u2060') {
          plain.append(Character.getType(next) == Character.SPACE_SEPARATOR ? ' ' : next);
        }
      }
      text = plain.toString();
    }
    return text;
  }

  /** The text of a lyric, which has tighter limits than a score. */
  public List<String> lines() {
    if (lines == null) {
      if (bytes.length > MAX_LYRIC_BYTES) {
        throw fault("is over the 1 MB limit for a lyric; split it into songs.");
      }
      lines = text().lines().toList();
    }
    if (lines.size() > MAX_LINES) {
      throw fault("has over " + MAX_LINES + " lines; split it into songs.");
    }
    return lines;
  }

  /** Reads a number within limits. Its decimal mark may be a comma. */
  public double number(int line, String what, String written, double least, double most) {
    String plain = written.strip().replace(',', '.').replace('\u2212', '-').replace('\u2013', '-');
    double value = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    if (!(value >= least && value <= most)) {
      throw fault(
          line,
          "%s is %s; make it a number from %d to %d."
              .formatted(what, quote(written), (long) Math.ceil(least), (long) most));
    }
    return value;
  }

  public SabiaException tooManySyllables() {
    return fault("has over " + Song.MAX_STEPS + " syllables; split it into songs.");
  }

  public SabiaException cutShort(String sign) {
    return fault("is cut short, as " + sign + "; copy or export it again.");
  }

  /** The file's name with no folder or extension, which is the title of a song that gives none. */
  public String stem() {
    String stem =
        file.name()
            .replaceFirst("(?s)^.*[/\\\\]", "")
            .replaceFirst("(?<=.)\\.\\p{Alnum}{1,8}$", "")
            .replaceAll("\\p{Cc}", " ");
    return stem.isBlank() ? "Untitled" : Normalizer.normalize(stem.strip(), Normalizer.Form.NFC);
  }

  public SabiaException fault(String predicate) {
    return new SabiaException(file.name() + " " + predicate);
  }

  public SabiaException fault(int line, String sentence) {
    return new SabiaException(new LyricProblem(line, sentence).in(file.name()));
  }

  /** Users' text as a message shows it: in quotes, and cut short. */
  public static String quote(String text) {
    String shown = text.strip().replaceAll("\\s+", " ");
    if (shown.codePointCount(0, shown.length()) > MAX_QUOTE_LENGTH) {
      shown = shown.substring(0, shown.offsetByCodePoints(0, MAX_QUOTE_LENGTH)) + "…";
    }
    return '"' + shown + '"';
  }
}
