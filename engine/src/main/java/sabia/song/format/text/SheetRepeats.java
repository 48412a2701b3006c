package sabia.song.format.text;

import static sabia.song.draft.SongInput.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import sabia.song.Annotation;
import sabia.song.draft.LyricToken;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongInput;
import sabia.song.format.text.SheetRow.Kind;

/**
 * Writes out what a sheet's marks repeat, or reports them if the song does not ask for that. Used
 * once.
 */
final class SheetRepeats {
  /** A row, and what it sings or shows. */
  record Line(SheetRow row, List<LyricToken> tokens) {
    boolean is(Kind kind) {
      return row.is(kind);
    }

    boolean isSung() {
      return row.is(Kind.WORDS)
          && tokens.stream()
              .anyMatch(
                  token ->
                      !(token instanceof LyricToken.Mark || token instanceof LyricToken.Repeat));
    }
  }

  private static final Line BLANK = new Line(new SheetRow(0, Kind.BLANK, ""), List.of());

  private final SongInput input;
  private final SongDraft draft;
  private final List<Line> lines;
  private final SheetSections sections;
  private final Map<String, List<Line>> sung = new HashMap<>();
  private List<Line> lastChorus = List.of();
  private int size;

  SheetRepeats(SongInput input, SongDraft draft, List<Line> lines) {
    this.input = input;
    this.draft = draft;
    this.lines = lines;
    this.sections = new SheetSections(lines);
  }

  List<Line> writtenOut() {
    return expand(0, lines.size(), false);
  }

  private List<Line> expand(int from, int to, boolean nested) {
    List<Line> out = new ArrayList<>();
    int block = 0;
    boolean parted = true;
    for (int i = from; i < to; i++) {
      Line line = lines.get(i);
      boolean opensStanza =
          parted
              && i + 1 < to
              && !lines.get(i + 1).is(Kind.BLANK)
              && !lines.get(i + 1).is(Kind.SECTION);
      if (line.is(Kind.SECTION)) {
        block = out.size();
        i = section(i, out) - 1;
      } else if (line.is(Kind.REPEAT) && opensStanza && !nested) {
        int end = sections.stanzaEnd(i + 1);
        List<Line> body = expand(i + 1, end, true);
        add(out, body, times(line.row(), SectionName.timesOf(line.row().text()), body));
        i = end - 1;
      } else if (line.is(Kind.REPEAT)) {
        List<Line> body = List.copyOf(out.subList(block, out.size()));
        add(out, body, times(line.row(), SectionName.timesOf(line.row().text()), body) - 1);
        block = out.size();
      } else {
        block = parted && !line.is(Kind.BLANK) ? out.size() : block;
        if (line.is(Kind.WORDS)) {
          i = words(i, to, out) - 1;
        } else {
          add(out, List.of(line), 1);
        }
      }
      parted = line.is(Kind.BLANK);
    }
    return out;
  }

  /** Writes the section whose name is at this index, and returns where it ends. */
  private int section(int at, List<Line> out) {
    SheetRow row = lines.get(at).row();
    SectionName name = Objects.requireNonNull(row.section());
    boolean markFollows = at + 1 < lines.size() && lines.get(at + 1).is(Kind.REPEAT);
    int times = markFollows ? SectionName.timesOf(lines.get(at + 1).row().text()) : name.times();
    int start = markFollows ? at + 2 : at + 1;
    List<Line> earlier = sung.getOrDefault(name.key(), name.isChorus() ? lastChorus : List.of());
    add(out, List.of(BLANK, lines.get(at)), 1);
    boolean recalls = name.asksRepeat() || (name.isChorus() && !earlier.isEmpty());
    if (recalls
        && (name.asksRepeat()
            ? !sections.repeatsWords(start, earlier)
            : sections.isBare(start, earlier))) {
      if (earlier.isEmpty()) {
        boolean played = name.key().matches("(intr|solo|riff).*");
        report(played, row, " is not followed; write those lines again.");
      } else if (repeats(row)) {
        add(out, earlier, times);
        add(out, List.of(BLANK), 1);
      }
      return start;
    }
    int end = sections.end(start);
    List<Line> body = expand(start, end, true);
    if (body.stream().anyMatch(Line::isSung)) {
      sung.put(name.key(), body);
      lastChorus = name.isChorus() ? body : lastChorus;
    } else if (name.isChorus()) {
      report(
          !Boolean.TRUE.equals(draft.repeats),
          row,
          " has no chorus before it to repeat; put that name over the chorus too.");
    }
    add(out, body, times(markFollows ? lines.get(at + 1).row() : row, times, body));
    return end;
  }

  /**
   * Writes a line of words, or the lines that a bar down their side makes one, and returns where
   * they end.
   */
  private int words(int at, int to, List<Line> out) {
    int end = sections.barredEnd(at, to);
    List<Line> body = new ArrayList<>();
    int groupTimes = 1;
    for (Line line : lines.subList(at, end)) {
      List<LyricToken> tokens = new ArrayList<>();
      for (LyricToken token : line.tokens()) {
        if (!(token instanceof LyricToken.Repeat repeat)) {
          tokens.add(token);
        } else if (!repeats(new SheetRow(line.row().number(), Kind.REPEAT, repeat.text()))) {
          tokens.add(new LyricToken.Mark(Annotation.Kind.CLOSING, " " + repeat.text()));
        } else if (end - at > 1) {
          groupTimes = repeat.times();
        } else if (new Line(line.row(), tokens).isSung()) {
          add(body, List.of(new Line(line.row(), tokens)), repeat.times());
          tokens = new ArrayList<>();
        } else {
          groupTimes = repeat.times();
        }
      }
      body.add(new Line(line.row(), tokens));
    }
    add(out, body, groupTimes);
    return end;
  }

  /** How often a body is written: once, unless it has words and the song asks for repeats. */
  private int times(SheetRow mark, int times, List<Line> body) {
    return times > 1 && body.stream().anyMatch(Line::isSung) && repeats(mark) ? times : 1;
  }

  private boolean repeats(SheetRow mark) {
    report(
        draft.repeats != null,
        mark,
        " is not sung, and nothing is repeated; to repeat, put repeats: true in the front matter.");
    return Boolean.TRUE.equals(draft.repeats);
  }

  private void report(boolean needless, SheetRow row, String predicate) {
    if (!needless) {
      draft.report(row.number(), quote(row.text()) + predicate);
    }
  }

  private void add(List<Line> out, List<Line> body, int times) {
    for (int time = 0; time < times; time++) {
      // A line is counted at each of the three levels that it may pass through.
      size += body.stream().mapToInt(line -> 1 + line.tokens().size()).sum();
      if (size > 4 * SongDraft.MAX_TOKENS) {
        throw input.tooManySyllables();
      }
      out.addAll(body);
    }
  }
}
