package sabia.song.format.text;

import static sabia.song.draft.SongInput.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.language.Languages;
import sabia.song.draft.LyricToken;
import sabia.song.draft.LyricToken.Link;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;

/** Reads one line of an ordinary lyric, and reports whatever in it is not sung. Used once. */
public final class LineScanner {
  private static final Pattern WORD =
      Pattern.compile("˙?\\p{L}(?:[\\p{L}\\p{M}˙_'-]|(?<=[ㄅ-ㄩ])[1-5])*+");
  private static final Pattern WITH_TONE_NUMBERS =
      Pattern.compile("\\p{L}{1,20}+[1-5][\\p{L}\\d_'-]{0,100}+");
  private static final Pattern SWITCH =
      Pattern.compile("(?i)\\[ ?lang(?:uage)? ?[:=]([^\\[\\]]{0,50})\\]");
  private static final Pattern WIDE_OR_LIGATURE = Pattern.compile("[\uff01-\uff5e\ufb00-\ufb06]");
  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]{0,200})\\]");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,3}\\.\\d{3}|\\d{1,6}");
  private static final Pattern FIGURES = Pattern.compile("\\d(?:[\\d\\p{L}°]|[.,:/](?=\\d))*+");
  private static final Pattern QUIET = Pattern.compile("[\\s\\p{P}|&&[^&%@#_\\[\\]]]");
  private static final Pattern SYMBOLS = Pattern.compile("(?s).[\\p{So}\\p{Sk}\\p{M}\\p{Cf}]*+");

  private final SongInput input;
  private final SongDraft draft;
  private final int number;
  private final List<LyricToken> tokens = new ArrayList<>();
  private Link link = Link.NEW_WORD;

  public LineScanner(SongInput input, SongDraft draft, int number) {
    this.input = input;
    this.draft = draft;
    this.number = number;
  }

  public List<LyricToken> scan(String written) {
    String line = plain(written);
    Matcher next = UnsungMarks.HEADING.matcher(line);
    int at = 0;
    if (next.lookingAt()) {
      mark(next.group());
      at = next.end();
    }
    while (at < line.length()) {
      next.region(at, line.length());
      at = scanOne(next, line.charAt(at));
    }
    if (link == Link.SAME_NOTE) {
      draft.report(number, "\"~\" has no syllable after it to join, and is ignored.");
    }
    return tokens;
  }

  /** Undoes what word processors and Asian keyboards do to the marks that have a meaning here. */
  private static String plain(String line) {
    return WIDE_OR_LIGATURE
        .matcher(line)
        .replaceAll(
            wide ->
                Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)))
        .replaceAll("[‘’‚´`ʼ′]", "'")
        .replaceAll("[\u2010-\u2013\u2212]", "-")
        .replaceAll("(?<=\\p{L})—(?=\\p{L})", "-")
        .replaceAll("[‿˜〜]", "~")
        .replaceAll("--+|''+|-'|'-", " ")
        .replaceAll("(?i)(?<![\\p{L}'])([dlmnt]') (?=\\p{L})", "$1");
  }

  /** Reads what stands at the start of the matcher's region, and returns where it ends. */
  private int scanOne(Matcher next, char first) {
    if (first == '~') {
      link = Link.SAME_NOTE;
    } else if (first == '_') {
      add(new LyricToken.Hold(link));
    } else {
      return scanText(next, first);
    }
    return next.regionStart() + 1;
  }

  private int scanText(Matcher next, char first) {
    if (next.usePattern(UnsungMarks.INLINE).lookingAt()) {
      mark(next.group());
    } else if (next.usePattern(SWITCH).lookingAt()) {
      tokens.add(new LyricToken.Switch(tag(next.group(1).strip())));
    } else if (next.usePattern(WITH_TONE_NUMBERS).lookingAt()
        && Languages.isPinyin(next.group().replaceAll("[_-]", ""))) {
      add(new LyricToken.Word(next.group(), link));
    } else if (next.usePattern(BRACKETS).lookingAt()) {
      brackets(next.group(), next.group(1).strip());
    } else if (next.usePattern(WORD).lookingAt()) {
      add(new LyricToken.Word(next.group().replaceAll("'(?!\\p{L})", ""), link));
    } else if (next.usePattern(FIGURES).lookingAt()) {
      figures(next.group());
    } else if (next.usePattern(QUIET).lookingAt()) {
      link = link == Link.SAME_WORD && first != '-' ? Link.NEW_WORD : link;
    } else if (next.usePattern(SYMBOLS).lookingAt()) {
      draft.report(number, quote(next.group()) + " cannot be sung; write a word or remove it.");
      link = Link.NEW_WORD;
    }
    return next.end();
  }

  private String tag(String name) {
    return Languages.named(name)
        .or(() -> Optional.of(name).filter(Languages::isTag))
        .orElseThrow(
            () ->
                input.fault(
                    number, quote(name) + " is not a language; use a tag, as in [lang: en]."));
  }

  private void figures(String text) {
    if (NUMBER.matcher(text).matches()) {
      add(new LyricToken.Figures(Integer.parseInt(text.replace(".", "")), link));
    } else {
      draft.report(number, quote(text) + " is not sung; write it in words.");
    }
  }

  private void brackets(String whole, String inside) {
    if (GivenSounds.areIn(inside)) {
      GivenSounds.read(whole, inside, sentence -> input.fault(number, sentence))
          .forEach(given -> add(new LyricToken.Sounds(given.text(), given.sounds(), link)));
    } else {
      mark(whole);
    }
  }

  private void mark(String text) {
    draft.report(number, quote(text) + " is a mark, and is not sung; write out any repeat.");
  }

  private void add(LyricToken token) {
    tokens.add(token);
    link = Link.SAME_WORD;
  }
}
