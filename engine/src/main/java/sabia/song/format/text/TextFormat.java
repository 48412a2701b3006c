package sabia.song.format.text;

import static sabia.song.draft.SongInput.quote;

import java.util.List;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;

/** An ordinary lyric, with optional front matter. Any text is one, so this format goes last. */
public final class TextFormat implements SongFormat {

  @Override
  public boolean recognises(SongInput input) {
    return true;
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    List<String> lines = input.lines();

    int start = FrontMatter.read(input, draft);
    boolean hasChords =
        lines.stream()
            .skip(start)
            .anyMatch(line -> UnsungMarks.isChords(line) && !UnsungMarks.isWords(line));
    for (int i = start; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isBlank()) {
        draft.endStanza();
      } else if (UnsungMarks.isChords(line) && (hasChords || !UnsungMarks.isWords(line))) {
        draft.report(i + 1, quote(line) + " is taken for chords, and is not sung.");
      } else if (UnsungMarks.isTablature(line)) {
        draft.report(i + 1, quote(line) + " is taken for tablature, and is not sung.");
      } else {
        draft.addLine(i + 1, new LineScanner(input, draft, i + 1).scan(line));
      }
    }
  }
}
