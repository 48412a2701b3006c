package sabia.song.format.text;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sabia.language.Languages;
import sabia.language.common.Seam;
import sabia.song.Annotation;
import sabia.song.draft.LyricToken;
import sabia.song.draft.LyricToken.Link;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;

/** Reads one line of words, and reports whatever in it is neither sung nor shown. Used once. */
public final class LineScanner {
  static final Pattern SWITCH = Pattern.compile("(?i)\\[ ?lang(?:uage)? ?[:=]([^\\[\\]]{0,50})\\]");

  private static final Pattern WORD =
      Pattern.compile("˙?\\p{L}(?:[\\p{L}\\p{M}˙_']|-(?=[\\p{L}˙_])|(?<=[ㄅ-ㄩ])[1-5])*+");
  private static final Pattern WITH_TONE_NUMBERS =
      Pattern.compile("\\p{L}{1,20}+[1-5][\\p{L}\\d_'-]{0,100}+");
  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]{0,200})\\]");
  private static final Pattern PARENTHESES = Pattern.compile("\\(([^()]{1,40})\\)");
  private static final Pattern NOT_WORDS =
      Pattern.compile(
          "\\{[^{}]{0,200}\\}|(?:https?://|www\\.)\\S+|</?[a-z]{1,10}[^<>]{0,200}>|(?i:k{3,}+|(?:rs){2,50}+)(?!\\p{L})");
  private static final Pattern LAST_BIS =
      Pattern.compile("(?:(?<=\\s\\s|[|}\\]-]\\s|[|}])(?i:bis)|(?<=\\p{Ll}\\W{1,2})BIS)(?=\\W*+$)");
  private static final Pattern BARE_CHORD =
      Pattern.compile(
          "(?![AE][mM]?[)\\s,.!?-]|[AE][mM]?$|(?<=\\p{L} )[A-G](?:\\s|$))("
              + ChordLine.CHORD
              + ")(?<![,-])(?=\\s|$)");
  private static final Pattern GLUED_CHORD =
      Pattern.compile("(?<=\\p{Ll}{2})(?=[A-G](?:#|b?m?\\d))");
  private static final Pattern NUMBER =
      Pattern.compile("(\\d{1,3}\\.\\d{3}|\\d{1,6})(?:\\.?([º°ª]))?");
  private static final Pattern FIGURES = Pattern.compile("\\d(?:[\\d\\p{L}°]|[.,:/](?=[\\dºª]))*+");
  private static final Pattern QUIET = Pattern.compile("[\\s|*/\\\\" + TypedText.SPACER + "]++");
  private static final Pattern PUNCTUATION = Pattern.compile("[.…]++|-++|[\\p{P}&&[^&%@#_\\[\\]]]");
  private static final Pattern OPENS = Pattern.compile("[\\p{Ps}\\p{Pi}¿¡]");
  private static final Pattern SYMBOLS = Pattern.compile("(?s).[\\p{So}\\p{Sk}\\p{M}\\p{Cf}]*+");
  private static final Pattern STRETCH =
      Pattern.compile("( *+)(?:([-" + TypedText.SPACER + "]++|[.…]{2,}+|…)( *+))?(?=\\p{L})");
  private static final Pattern MANY_HOLDS = Pattern.compile("_{3,}+");

  private final SongInput input;
  private final SongDraft draft;
  private final int number;
  private final boolean amongChords;
  private final List<LyricToken> tokens = new ArrayList<>();
  private final NavigableMap<Integer, String> chords = new TreeMap<>();
  private Link link = Link.NEW_WORD;
  private String line = "";
  private boolean aligned;
  private boolean inCapitals;

  /** Among chords, one that stands in the line of words is taken for a chord too. */
  public LineScanner(SongInput input, SongDraft draft, int number, boolean amongChords) {
    this.input = input;
    this.draft = draft;
    this.number = number;
    this.amongChords = amongChords;
  }

  public List<LyricToken> scan(ChordedText written) {
    aligned = written.aligned();
    chords.putAll(written.chords());
    String text =
        amongChords ? GLUED_CHORD.matcher(written.text()).replaceAll(" ") : written.text();
    line = withUnderscoresRead(TypedText.plain(text));
    inCapitals = line.codePoints().noneMatch(Character::isLowerCase);
    Matcher next = WORD.matcher(line).useTransparentBounds(true);
    for (int at = 0; at < line.length(); ) {
      at = scanOne(next.region(at, line.length()), line.charAt(at));
    }
    if (link == Link.SAME_NOTE) {
      draft.report(number, "\"~\" has no syllable after it to join, and is ignored.");
    }
    int end =
        tokens.size()
            - (!tokens.isEmpty() && tokens.get(tokens.size() - 1) instanceof LyricToken.Repeat
                ? 1
                : 0);
    tokens.addAll(
        end,
        chords.values().stream()
            .map(chord -> new LyricToken.Mark(Annotation.Kind.CHORD_AFTER, chord))
            .toList());
    return tokens;
  }

  private String withUnderscoresRead(String plain) {
    String text = aligned ? TypedText.withSpacers(plain) : plain;
    if (!text.equals(plain)) {
      draft.report(
          number, "Under chords, _ only spaces a word out; to hold a vowel there, write -_-.");
    }
    int holds = MANY_HOLDS.matcher(text).results().mapToInt(run -> run.group().length()).sum();
    if (holds > 0) {
      draft.report(
          number,
          "%d holds were added, a key for each _; remove those that only fill space."
              .formatted(holds));
    }
    return text;
  }

  /** Reads what stands at the start of the matcher's region, and returns where it ends. */
  private int scanOne(Matcher next, char first) {
    int start = next.regionStart();
    if (first == '~') {
      link = Link.SAME_NOTE;
    } else if (first == '_') {
      add(new LyricToken.Hold(link), start, start + 1);
    } else if (next.usePattern(QUIET).lookingAt()) {
      endWord();
      return next.end();
    } else {
      return scanMark(next) ? next.end() : scanText(next, start);
    }
    return start + 1;
  }

  /** Reads what is not sung, if that is next. */
  private boolean scanMark(Matcher next) {
    if (next.usePattern(SectionName.REPEAT).lookingAt() || next.usePattern(LAST_BIS).lookingAt()) {
      tokens.add(new LyricToken.Repeat(SectionName.timesOf(next.group()), next.group()));
    } else if (next.usePattern(SWITCH).lookingAt()) {
      tokens.add(new LyricToken.Switch(tag(next.group(1).strip())));
    } else if (amongChords && link == Link.NEW_WORD && next.usePattern(BARE_CHORD).lookingAt()) {
      chords.put(next.start(), next.group());
    } else if (next.usePattern(PARENTHESES).lookingAt()
        && amongChords
        && ChordLine.of(next.group(1)).isPresent()) {
      chords.put(next.start(), next.group(1).strip());
    } else if ((next.usePattern(PARENTHESES).lookingAt()
            && SectionName.of(next.group(1)).filter(SectionName::standsAlone).isPresent())
        || next.usePattern(NOT_WORDS).lookingAt()) {
      reportMark(next.group());
    } else {
      return false;
    }
    return true;
  }

  private int scanText(Matcher next, int start) {
    if (next.usePattern(WITH_TONE_NUMBERS).lookingAt()
        && Languages.isPinyin(next.group().replaceAll("[_-]", ""))) {
      add(new LyricToken.Word(next.group(), link), start, next.end());
    } else if (next.usePattern(BRACKETS).lookingAt()) {
      brackets(next);
    } else if (next.usePattern(WORD).lookingAt()) {
      add(new LyricToken.Word(next.group().replaceAll("'(?!\\p{L})", ""), link), start, next.end());
      return stretch(next.region(next.end(), line.length()));
    } else if (next.usePattern(FIGURES).lookingAt()) {
      figures(next);
    } else if (next.usePattern(PUNCTUATION).lookingAt()) {
      punctuation(next.group(), start == 0 || line.charAt(start - 1) == ' ');
    } else if (next.usePattern(SYMBOLS).lookingAt()) {
      draft.report(number, quote(next.group()) + " cannot be sung; write a word or remove it.");
      link = Link.NEW_WORD;
    }
    return next.end();
  }

  /** Reads a gap after a word, if the word may go on beyond it. */
  private int stretch(Matcher next) {
    int start = next.regionStart();
    if (!next.usePattern(STRETCH).lookingAt()
        || !(inCapitals
            || Character.isLowerCase(line.charAt(next.end()))
            || (aligned && next.group().matches("--+")))) {
      return start;
    }
    String filler = next.group(2);
    if (filler == null && !(aligned && next.group(1).length() > 1)) {
      return start;
    }
    boolean tight = filler != null && filler.length() == next.group().length();
    if (filler == null) {
      tokens.add(new LyricToken.Stretch(Seam.Gap.SPACES, ""));
    } else if (filler.matches("[.…]+")) {
      tokens.add(new LyricToken.Stretch(tight ? Seam.Gap.DOTS : Seam.Gap.LOOSE, "…"));
    } else {
      boolean dash =
          filler.equals("-")
              || (filler.equals("--") && !next.group(1).isEmpty() && !next.group(3).isEmpty());
      tokens.add(
          new LyricToken.Stretch(
              dash ? Seam.Gap.LOOSE : Seam.Gap.DASHES, filler.startsWith("-") ? " –" : ""));
    }
    link = Link.NEW_WORD;
    return next.end();
  }

  private void punctuation(String mark, boolean afterSpace) {
    if (mark.equals("-") && !afterSpace) {
      return;
    }
    boolean opens = OPENS.matcher(mark).matches() || (afterSpace && mark.matches("[\"']"));
    String shown = mark.startsWith("-") ? " –" : mark.length() > 1 ? "…" : mark;
    tokens.add(
        new LyricToken.Mark(opens ? Annotation.Kind.OPENING : Annotation.Kind.CLOSING, shown));
    endWord();
  }

  private String tag(String name) {
    return Languages.named(name)
        .or(() -> Optional.of(name).filter(Languages::isTag))
        .orElseThrow(
            () ->
                input.fault(
                    number, quote(name) + " is not a language; use a tag, as in [lang: en]."));
  }

  private void figures(MatchResult found) {
    Matcher figures = NUMBER.matcher(found.group());
    if (figures.matches()) {
      String ordinal = Objects.requireNonNullElse(figures.group(2), "");
      add(
          new LyricToken.Figures(
              Integer.parseInt(figures.group(1).replace(".", "")), ordinal, link),
          found.start(),
          found.end());
    } else {
      draft.report(number, quote(found.group()) + " is not sung; write it in words.");
    }
  }

  private void brackets(MatchResult found) {
    String inside = found.group(1).strip();
    if (GivenSounds.areIn(inside)) {
      GivenSounds.read(found.group(), inside, sentence -> input.fault(number, sentence))
          .forEach(given -> add(new LyricToken.Sounds(given, link), found.start(), found.end()));
    } else {
      reportMark(found.group());
    }
  }

  private void reportMark(String text) {
    draft.report(number, quote(text) + " is a mark, and is not sung.");
  }

  private void endWord() {
    link = link == Link.SAME_WORD ? Link.NEW_WORD : link;
  }

  /** Adds what is sung from these columns, after the chords that stand over or before it. */
  private void add(LyricToken token, int start, int end) {
    int column = start;
    int letters = 0;
    while (!chords.isEmpty() && chords.firstKey() < end) {
      Map.Entry<Integer, String> chord = chords.pollFirstEntry();
      for (; token instanceof LyricToken.Word && column < chord.getKey(); column++) {
        letters += "-_".indexOf(line.charAt(column)) < 0 ? 1 : 0;
      }
      tokens.add(new LyricToken.Mark(Annotation.Kind.CHORD, chord.getValue(), letters));
    }
    tokens.add(token);
    link = Link.SAME_WORD;
  }
}
