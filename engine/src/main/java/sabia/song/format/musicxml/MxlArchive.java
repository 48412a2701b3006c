package sabia.song.format.musicxml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import sabia.song.SongFile;
import sabia.song.draft.SongInput;
import sabia.song.format.tree.XmlTree;

/** Takes the score out of compressed MusicXML, in memory. */
final class MxlArchive {
  private static final int MAX_ENTRIES = 1000;
  private static final int MAX_UNPACKED_BYTES = 64 << 20;
  private static final int END_RECORD_BYTES = 22;
  private static final String CONTAINER = "META-INF/container.xml";

  private MxlArchive() {}

  static boolean isArchive(byte[] bytes) {
    return bytes.length >= 4 && new String(bytes, 0, 4, ISO_8859_1).equals("PK\3\4");
  }

  static byte[] score(SongInput input) {
    byte[] bytes = input.bytes();
    int tail = Math.min(bytes.length, END_RECORD_BYTES + 0xFFFF);
    int end = new String(bytes, bytes.length - tail, tail, ISO_8859_1).lastIndexOf("PK\5\6");
    if (end < 0 || end + END_RECORD_BYTES > tail) {
      throw input.cutShort("its archive has no end");
    }
    Optional<String> named =
        entry(input, CONTAINER::equals)
            .flatMap(xml -> XmlTree.parse(input, xml).under("rootfiles", "rootfile").findFirst())
            .map(root -> root.text("@full-path"));
    return named
        .flatMap(path -> entry(input, name -> name.equals(path) || name.equals(unflagged(path))))
        .or(
            () ->
                entry(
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

  /** Counts what really comes out, as an archive may lie about its sizes. */
  private static Optional<byte[]> entry(SongInput input, Predicate<String> wanted) {
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(input.bytes()), ISO_8859_1)) {
      long room = MAX_UNPACKED_BYTES;
      int count = 0;
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (wanted.test(entry.getName().replace('\\', '/'))) {
          byte[] content = zip.readNBytes(SongFile.MAX_BYTES + 1);
          if (content.length > SongFile.MAX_BYTES) {
            throw input.fault("unpacks to a score of over 16 MB; split it into songs.");
          }
          return Optional.of(content);
        }
        room -= zip.skip(room + 1);
        if (room < 0 || ++count > MAX_ENTRIES) {
          throw input.fault(
              "unpacks to over 64 MB or " + MAX_ENTRIES + " files; export the score alone.");
        }
      }
      return Optional.empty();
    } catch (IOException | IllegalArgumentException e) {
      throw input.fault("is a damaged archive; copy or export it again.");
    }
  }
}
