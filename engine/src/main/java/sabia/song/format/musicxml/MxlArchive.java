package sabia.song.format.musicxml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.XmlTree;
import sabia.song.format.tree.ZipArchive;

/** Takes the score out of compressed MusicXML, in memory. */
final class MxlArchive {
  private static final String CONTAINER = "META-INF/container.xml";

  private MxlArchive() {}

  static byte[] score(SongInput input) {
    Optional<String> named =
        ZipArchive.entry(input, CONTAINER::equals)
            .flatMap(xml -> XmlTree.parse(input, xml).under("rootfiles", "rootfile").findFirst())
            .map(root -> root.text("@full-path"));
    return named
        .flatMap(
            path ->
                ZipArchive.entry(input, name -> name.equals(path) || name.equals(unflagged(path))))
        .or(
            () ->
                ZipArchive.entry(
                    input,
                    name -> name.matches("(?i)[^/]+\\.(musicxml|xml)") && !name.startsWith("[")))
        .orElseThrow(
            () ->
                input.fault(
                    "is an archive with no MusicXML in it; export the song as .mxl or text."));
  }

  /** A name as it is read from an archive that does not say that its names are in UTF-8. */
  private static String unflagged(String name) {
    return new String(name.getBytes(UTF_8), ISO_8859_1);
  }
}
