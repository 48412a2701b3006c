package sabia.song.format.text;

import java.util.ArrayList;
import java.util.List;
import sabia.song.Annotation;
import sabia.song.draft.LyricToken;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.text.SheetRow.Kind;

/**
 * An ordinary lyric or a chord sheet, with optional front matter. Any text is one, so this format
 * goes last.
 */
public final class TextFormat implements SongFormat {
  @Override
  public boolean recognises(SongInput input) {
    return true;
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    SheetRows sheet = new SheetRows(input.lines(), FrontMatter.read(input, draft), draft);
    List<SheetLine> lines = new ArrayList<>();
    for (int i = 0; i < sheet.rows.size(); i++) {
      SheetRow row = sheet.at(i);
      if (row.is(Kind.WORDS)) {
        LineScanner scanner = new LineScanner(input, draft, row.number(), sheet.hasChords);
        lines.add(SheetLine.of(row, scanner.scan(chorded(sheet.at(i - 1), row))));
      } else if (!(row.is(Kind.CHORDS) && sheet.at(i + 1).is(Kind.WORDS))) {
        lines.add(shown(row));
      }
    }
    for (SheetLine line : new SheetRepeats(input, draft, lines).writtenOut()) {
      if (line.is(Kind.BLANK)) {
        draft.endStanza();
      }
      draft.addLine(line.row().number(), line.tokens());
    }
  }

  private static ChordedText chorded(SheetRow above, SheetRow words) {
    ChordedText text =
        above.is(Kind.CHORDS)
            ? new ChordedText(words.text(), ChordLine.of(above.text()).orElseThrow().chords(), true)
            : ChordedText.plain(words.text());
    return text.withBracketed(ChordLine::isChord);
  }

  private static SheetLine shown(SheetRow row) {
    SectionName section = row.section();
    if (section != null && section.isFingering()) {
      return shown(row.as(Kind.TABLATURE, false));
    }
    String text = row.text().strip();
    return SheetLine.of(
        row,
        switch (row.kind()) {
          case SECTION -> mark(Annotation.Kind.SECTION, text);
          case CHORDS, NAMED_CHORDS -> mark(Annotation.Kind.CHORDS, text.replaceAll("\\s+", " "));
          case TABLATURE -> mark(Annotation.Kind.TABLATURE, text);
          case DIRECTION -> mark(Annotation.Kind.DIRECTION, text);
          case BLANK, WORDS, REPEAT -> List.of();
        });
  }

  private static List<LyricToken> mark(Annotation.Kind kind, String text) {
    return List.of(new LyricToken.Mark(kind, text));
  }
}
