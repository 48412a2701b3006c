package sabia.song.format.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sabia.song.format.text.SheetRow.Kind;

/** Tells what kind of row a line of a chord sheet is, from that line alone. */
final class RowReader {
  private static final Pattern RULE =
      Pattern.compile("(?=.*?(?:[-_=*~#+.•─`]{3}|—{2}))[\\s\\p{Pd}_=*~#+.•─`]++");
  private static final Pattern STRING =
      Pattern.compile(
          "(?:[A-Ga-g1-6][#b]?\\d? {0,2})?[|:\\[(]{0,2} ?[\\p{Pd}\\d][\\p{Pd}\\d|/\\\\~()hpbrsxXv^*.<>= ]{3,}+.*");
  private static final Pattern FINGERING =
      Pattern.compile(
          ChordLine.CHORD
              + " *+[-=:]? *+[(\\[]?(?:(?:P?\\d{1,2}|[xX])[ -]{0,2}){4,12}+(?!\\p{L}).*");
  private static final Pattern TECHNIQUE =
      Pattern.compile(
          "(?:(?i:[hnp]\\.[a-z])[\\s.|-]*+){1,50}+|[\\s|\\dxXoO=_-]*\\|{3}[\\s|\\dxXoO=_-]*+|[\\s↓↑⬇⬆\\ufe0fxXPT|.-]*[↓↑⬇⬆].{0,200}");
  private static final Pattern NOTE_NUMBERS =
      Pattern.compile(
          "(?:[(\\[]?\\d{2,3}[hpbs/\\\\~]?\\d{0,3}[)\\]]?[\\s,.|-]*+){4,200}+[\\W\\dxX]*+");

  private static final Pattern DIRECTION =
      Pattern.compile(
          "(?iu)[(\\[*_]?(?:(?:tom|tonalidade|key|capo(?:traste)?|afina[cç][aã]o|tuning|ritmo|batida|andamento|compasso|bpm"
              + "|composi[cç][aã]o|compositor(?:es|a)?|autor(?:es|a|ia)?|int[eé]rprete|artista|[aá]lbum|t[ií]tulo|cifra(?:da)?"
              + "|letra|m[uú]sica|fonte|obs|observa[cç][aã]o|dica|de)(?: (?:original|real|principal|por|de|e m[uú]sica|da m[uú]sica))?[.*]? ?:.*"
              + "|(?:tom|key)(?: de| original)? (?-i:"
              + ChordLine.CHORD
              + ")(?: ?\\(.*)?\\W*"
              + "|(?:sem |com )?capo(?:traste)?(?: n[ao]| em| on| casa)* ?(?:\\d.{0,30}|\\p{L}+ casa\\W*)|sem capo(?:traste)?\\W*"
              + "|\\d{2,3} ?bpm\\W*|afina[cç][aã]o .{1,40}|composi[cç][aã]o de .*)");

  private static final Pattern BRACKETED =
      Pattern.compile(
          "[\\s*_]*+(?:\\[([^\\[\\]]{1,100})\\]|[({<]((?:[^(){}<>]|\\([^()]{1,12}\\)){1,80})[)}>])[*_]*+:?");
  private static final Pattern BEFORE_COLON =
      Pattern.compile("[\\s*_#-]*+([^:\\[\\]]{1,60}?)[*_. ]{0,4}:[*_]*+");
  private static final Pattern VERSE_NUMBER =
      Pattern.compile("\\s*+(\\d{1,2}(?:[.)](?=\\s|\\p{L}|$)| ?\\p{Pd}(?=\\s)))");
  private static final Pattern BEFORE_CHORD =
      Pattern.compile("\\s*+(\\S.{1,40}?)\\s++(?=\\(? ?[A-G])");
  private static final Pattern DECORATION =
      Pattern.compile("^[\\s\\p{Pd}*_#=~>]++|(?<![\\s\\p{Pd}*_#=~<.:])[\\s\\p{Pd}*_#=~<.:]++$");

  /** What a messaging app puts before each message that is copied from it. */
  private static final Pattern SENDER =
      Pattern.compile(
          "\\[(?=[^\\]]*\\d:\\d\\d)(?=[^\\]]*\\d/\\d)[\\d/:, APM]{9,24}\\] [^:]{1,40}:|\\d\\d?/\\d\\d?/\\d{2,4},? \\d\\d?:\\d\\d - [^:]{1,40}:");

  /** No row but words is longer, and so no pattern here meets a long text. */
  private static final int MAX_LENGTH = 400;

  private RowReader() {}

  /** One row, or a name and what follows it. Chords that could be words are in doubt. */
  static List<SheetRow> rows(int number, String line) {
    String text = line.strip();
    if (text.length() > MAX_LENGTH) {
      return List.of(
          new SheetRow(number, RULE.matcher(text).matches() ? Kind.BLANK : Kind.WORDS, line));
    }
    Matcher sender = SENDER.matcher(line);
    if (sender.lookingAt()) {
      return List.of(
          new SheetRow(number, Kind.DIRECTION, sender.group(), null, true),
          unnamed(number, line.substring(sender.end())));
    }
    SheetRow whole = unnamed(number, line);
    if (!whole.is(Kind.WORDS)
        && !(whole.is(Kind.CHORDS)
            && (whole.doubtful() || text.matches("[(\\[].*\\p{Ll}{3}.*|\\W*+\\p{L}{4}.*")))) {
      return List.of(whole);
    }
    return named(number, line).or(() -> bareName(number, text)).orElse(List.of(whole));
  }

  private static SheetRow unnamed(int number, String line) {
    String text = line.strip();
    String bare = DECORATION.matcher(text).replaceAll("");
    if (text.isEmpty() || RULE.matcher(text).matches()) {
      return new SheetRow(number, Kind.BLANK, text, null, text.contains("___"));
    } else if (SectionName.REPEAT.matcher(bare).matches()
        || text.matches(
            "(?i)\\W*+(bis\\W*+(" + SectionName.TIMES + ")?|repetir|(?<=[-*])repete)\\W*+")) {
      return new SheetRow(number, Kind.REPEAT, text);
    } else if (isTablature(text)) {
      return new SheetRow(number, Kind.TABLATURE, line);
    } else if (DIRECTION.matcher(text).matches()) {
      return new SheetRow(number, Kind.DIRECTION, text);
    }
    return ChordLine.of(line)
        .map(
            chords ->
                new SheetRow(
                    number, Kind.CHORDS, line, null, !chords.plain() || !chords.stray().isEmpty()))
        .orElse(new SheetRow(number, Kind.WORDS, line));
  }

  private static boolean isTablature(String text) {
    boolean string =
        STRING.matcher(text).matches()
            && text.matches(".*(?:\\p{Pd}\\p{Pd}|\\|\\p{Pd}|\\p{Pd}\\|).*")
            && !text.matches("[^|]*\\p{L}{4}.*");
    return string
        || Stream.of(FINGERING, TECHNIQUE, NOTE_NUMBERS)
            .anyMatch(kind -> kind.matcher(text).matches() && !text.matches("[^(]*\\p{Ll}{4}.*"));
  }

  /** A name that its brackets, its colon or the chords after it set apart. */
  private static Optional<List<SheetRow>> named(int number, String line) {
    for (Pattern form : List.of(BRACKETED, VERSE_NUMBER, BEFORE_COLON, BEFORE_CHORD)) {
      Matcher start = form.matcher(line);
      if (start.lookingAt()) {
        String name = Objects.requireNonNullElseGet(start.group(1), () -> start.group(2)).strip();
        SheetRow rest = unnamed(number, " ".repeat(start.end()) + line.substring(start.end()));
        boolean played =
            rest.is(Kind.TABLATURE)
                || (rest.is(Kind.CHORDS) && (!rest.doubtful() || SectionName.of(name).isPresent()));
        if (isName(form, start, name, played, rest.is(Kind.BLANK))) {
          SectionName section =
              SectionName.any(
                  rest.is(Kind.REPEAT)
                      ? name + " (" + SectionName.timesOf(rest.text()) + "x)"
                      : name);
          boolean doubtful =
              form.equals(BRACKETED)
                  && start.group(1) != null
                  && (name.matches("[a-z:]+") || section.key().isEmpty());
          SheetRow row =
              new SheetRow(
                  number,
                  Kind.SECTION,
                  rest.is(Kind.REPEAT) ? name + " " + rest.text() : name,
                  section,
                  doubtful);
          return Optional.of(
              rest.is(Kind.BLANK) || rest.is(Kind.REPEAT)
                  ? List.of(row)
                  : List.of(
                      row,
                      rest.is(Kind.CHORDS)
                          ? rest.as(played ? Kind.NAMED_CHORDS : Kind.CHORDS, !played)
                          : rest));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isName(
      Pattern form, Matcher start, String name, boolean played, boolean alone) {
    boolean known = SectionName.of(name).isPresent();
    if (form.equals(BRACKETED) && start.group(1) != null) {
      // Sounds that fill a line and have no dot, k, j or w are far likelier to be a word.
      boolean sounds =
          GivenSounds.areIn(name)
              && !(alone
                  && name.matches("[a-z&&[^jkw]]{5,}")
                  && name.chars().distinct().count() > 3);
      return !sounds
          && !ChordLine.isChord(name)
          && !LineScanner.SWITCH.matcher("[" + name + "]").matches();
    } else if (form.equals(BRACKETED)) {
      return known
          || ((alone || played) && SectionName.any(name).plain() && SectionName.isRemark(name));
    } else if (form.equals(BEFORE_COLON)) {
      return known
          || played
          || (alone && SectionName.any(name).plain() && SectionName.isRemark(name));
    }
    return form.equals(VERSE_NUMBER) || (known && played);
  }

  /** A name on a line of its own, with at most stars or dashes about it. */
  private static Optional<List<SheetRow>> bareName(int number, String text) {
    String name = DECORATION.matcher(text).replaceAll("");
    return SectionName.of(name)
        .filter(section -> section.standsAlone() && !name.matches(".*[,!?].*"))
        .map(section -> List.of(new SheetRow(number, Kind.SECTION, name, section, true)));
  }
}
