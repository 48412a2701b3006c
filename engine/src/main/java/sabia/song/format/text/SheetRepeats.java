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
  private static final SheetLine BLANK = SheetLine.of(new SheetRow(0, Kind.BLANK, ""), List.of());

  private final SongInput input;
  private final SongDraft draft;
  private final List<SheetLine> lines;
  private final SheetSections sections;
  private final Map<String, List<SheetLine>> sung = new HashMap<>();
  private List<SheetLine> lastChorus = List.of();
  private int size;

  SheetRepeats(SongInput input, SongDraft draft, List<SheetLine> lines) {
    this.input = input;
    this.draft = draft;
    this.lines = lines;
    this.sections = new SheetSections(lines);
  }

  List<SheetLine> writtenOut() {
    return expand(0, lines.size(), false);
  }

  private List<SheetLine> expand(int from, int to, boolean nested) {
    List<SheetLine> out = new ArrayList<>();
    int block = 0;
    boolean parted = true;
    for (int i = from; i < to; i++) {
      SheetLine line = lines.get(i);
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
        List<SheetLine> body = expand(i + 1, end, true);
        add(out, body, times(line.row(), SectionName.timesOf(line.row().text()), body));
        i = end - 1;
      } else if (line.is(Kind.REPEAT)) {
        List<SheetLine> body = List.copyOf(out.subList(block, out.size()));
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
  private int section(int at, List<SheetLine> out) {
    SheetRow row = lines.get(at).row();
    SectionName name = Objects.requireNonNull(row.section());
    boolean markFollows = at + 1 < lines.size() && lines.get(at + 1).is(Kind.REPEAT);
    int times = markFollows ? SectionName.timesOf(lines.get(at + 1).row().text()) : name.times();
    int start = markFollows ? at + 2 : at + 1;
    List<SheetLine> earlier =
        sung.getOrDefault(name.key(), name.isChorus() ? lastChorus : List.of());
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
    List<SheetLine> body = expand(start, end, true);
    if (body.stream().anyMatch(SheetLine::isSung)) {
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
  private int words(int at, int to, List<SheetLine> out) {
    int end = sections.barredEnd(at, to);
    List<SheetLine> body = new ArrayList<>();
    int groupTimes = 1;
    for (SheetLine line : lines.subList(at, end)) {
      List<LyricToken> tokens = new ArrayList<>();
      for (LyricToken token : line.tokens()) {
        if (!(token instanceof LyricToken.Repeat repeat)) {
          tokens.add(token);
        } else if (!repeats(new SheetRow(line.row().number(), Kind.REPEAT, repeat.text()))) {
          tokens.add(new LyricToken.Mark(Annotation.Kind.CLOSING, " " + repeat.text()));
        } else if (end - at > 1) {
          groupTimes = repeat.times();
        } else if (!tokens.isEmpty()) {
          add(body, List.of(SheetLine.of(line.row(), tokens)), repeat.times());
          tokens = new ArrayList<>();
        } else {
          groupTimes = repeat.times();
        }
      }
      body.add(SheetLine.of(line.row(), tokens));
    }
    add(out, body, groupTimes);
    return end;
  }

  /** How often a body is written: once, unless it has words and the song asks for repeats. */
  private int times(SheetRow mark, int times, List<SheetLine> body) {
    return times > 1 && body.stream().anyMatch(SheetLine::isSung) && repeats(mark) ? times : 1;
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

  private void add(List<SheetLine> out, List<SheetLine> body, int times) {
    for (int time = 0; time < times; time++) {
      // A line is counted once more for its stanza, its section and the song.
      size += body.stream().mapToInt(line -> 1 + line.tokens().size()).sum();
      if (size > 4 * SongDraft.MAX_TOKENS) {
        throw input.tooManySyllables();
      }
      out.addAll(body);
    }
  }
}
