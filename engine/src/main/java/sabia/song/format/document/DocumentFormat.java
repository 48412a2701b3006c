package sabia.song.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sabia.song.SongFile;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;
import sabia.song.format.chordpro.ChordProFormat;
import sabia.song.format.text.TextFormat;
import sabia.song.format.tree.ZipArchive;

/** A lyric in a Word or RTF document. Each paragraph is a line, and all formatting is left out. */
public final class DocumentFormat implements SongFormat {
  private static final Predicate<String> BODY =
      Pattern.compile("word/document\\d?\\.xml").asMatchPredicate();

  @Override
  public boolean recognises(SongInput input) {
    return input.head().startsWith("{\\rtf") || ZipArchive.has(input, BODY);
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    String text =
        ZipArchive.isArchive(input.bytes())
            ? DocxText.of(input, ZipArchive.entry(input, BODY).orElseThrow())
            : RtfText.of(input);
    SongInput lyric =
        new SongInput(
            new SongFile(
                input.name(), text.replaceAll("[\\p{Cc}&&[^\\t\\n]]", "").getBytes(UTF_8)));
    Stream.of(new OtherMarkup(), new ChordProFormat(), new TextFormat())
        .filter(format -> format.recognises(lyric))
        .findFirst()
        .orElseThrow()
        .read(lyric, draft);
  }
}
