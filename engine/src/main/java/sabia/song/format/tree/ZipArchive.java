package sabia.song.format.tree;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import sabia.song.SongFile;
import sabia.song.draft.SongInput;

/** Takes files out of a zipped song, in memory. */
public final class ZipArchive {
  private static final int MAX_ENTRIES = 1000;
  private static final int MAX_UNPACKED_BYTES = 64 << 20;
  private static final int END_RECORD_BYTES = 22;

  private ZipArchive() {}

  public static boolean isArchive(byte[] bytes) {
    return bytes.length >= 4 && new String(bytes, 0, 4, ISO_8859_1).equals("PK\3\4");
  }

  /** Whether this is an archive that has a file of such a name. */
  public static boolean has(SongInput input, Predicate<String> wanted) {
    return isArchive(input.bytes()) && entry(input, wanted).isPresent();
  }

  /**
   * The first file of such a name. Counts what really comes out, as an archive may lie about its
   * sizes.
   */
  public static Optional<byte[]> entry(SongInput input, Predicate<String> wanted) {
    requireEnd(input);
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

  private static void requireEnd(SongInput input) {
    byte[] bytes = input.bytes();
    int tail = Math.min(bytes.length, END_RECORD_BYTES + 0xFFFF);
    int end = new String(bytes, bytes.length - tail, tail, ISO_8859_1).lastIndexOf("PK\5\6");
    if (end < 0 || end + END_RECORD_BYTES > tail) {
      throw input.cutShort("its archive has no end");
    }
  }
}
