package sabia.song.format.document;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import sabia.song.draft.SongDraft;
import sabia.song.draft.SongFormat;
import sabia.song.draft.SongInput;

/** Formats that Sabiá does not read, and refuses by name so that their markup is never sung. */
public final class OtherMarkup implements SongFormat {
  private record Kind(String name, String cure, Pattern sign) {
    Kind(String name, String cure, String sign) {
      this(name, cure, Pattern.compile(sign));
    }
  }

  private static final String PASTE = "copy its words, and paste them as plain text";
  private static final String EXPORT = "export it as MusicXML or MIDI";
  private static final byte[] OLD_OFFICE = HexFormat.of().parseHex("d0cf11e0");

  /** Each sign is looked for at the start of the file. */
  private static final List<Kind> KINDS =
      List.of(
          new Kind("a PDF", PASTE, "\\A%PDF-"),
          new Kind("PostScript", PASTE, "\\A%!PS"),
          new Kind(
              "an OpenDocument file",
              "save it as .docx or plain text",
              "(?s)\\APK.{0,40}mimetypeapplication/vnd\\.oasis"),
          new Kind("an EPUB book", PASTE, "(?s)\\APK.{0,40}mimetypeapplication/epub"),
          new Kind("a Guitar Pro file", EXPORT, "\\A.?FICHIER GUITAR(E)? PRO|\\ABCF[SZ]"),
          new Kind(
              "HTML",
              PASTE,
              "(?i)<!doctype html|<(html|body|head)[ >]|\\A<(p|div|pre|span|h[1-6]|meta|table|b|i|font|br)[ />]|\\A(?![^{]*+\\{)(?s:.*)(<br ?/?>|</(p|div|pre|span|b|i|poem)>)"),
          new Kind(
              "LilyPond",
              EXPORT,
              "(?m)^ *+\\\\(version +\"|relative\\b|score *\\{|header *\\{)|\\\\(lyricmode|addlyrics)\\b"),
          new Kind(
              "LaTeX",
              PASTE,
              "(?m)^ *+\\\\(documentclass|begin\\{|beginsong|beginverse|section\\{)"),
          new Kind("ABC notation", EXPORT, "\\A(?:%.*+\\s++){0,50}+X: ?\\d++\\s(?s:.*)\\bK:"),
          new Kind(
              "JSON",
              PASTE,
              "\\A(?:\\[\\s*+)?\\{\\s*+\"[^\"\\n]*+\"\\s*+:|\\A\\[\\s*+\"[^\"\\n]*+\"\\s*+[,\\]]"),
          new Kind(
              "a subtitle file",
              "save it as LRC or plain text",
              "\\AWEBVTT|\\A\\[Script Info\\]|\\d:\\d\\d[.,]\\d{3} --> \\d"),
          new Kind("BBCode", PASTE, "(?i)\\[/(ch|tab|b|i|u|url|color|size|center)\\]"),
          new Kind("Markdown", PASTE, "\\]\\(https?://"));

  @Override
  public boolean recognises(SongInput input) {
    return kindOf(input).isPresent();
  }

  @Override
  public void read(SongInput input, SongDraft draft) {
    Kind kind = kindOf(input).orElseThrow();
    throw input.fault("is %s, which Sabiá does not read; %s.".formatted(kind.name(), kind.cure()));
  }

  private static Optional<Kind> kindOf(SongInput input) {
    if (Arrays.equals(Arrays.copyOf(input.bytes(), OLD_OFFICE.length), OLD_OFFICE)) {
      return Optional.of(new Kind("an old Word document", "save it as .docx or plain text", ""));
    }
    String head = input.head();
    // A score may have any markup in its credits, and a sung project in its comments.
    boolean isRead = head.matches("(?s).*(<score-|<museScore|ustx_version).*|\\[#.*|\\{\\\\rtf.*");
    return KINDS.stream().filter(kind -> !isRead && kind.sign().matcher(head).find()).findFirst();
  }
}
