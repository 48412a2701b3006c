package sabia.voice.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/**
 * The files of a folder or a zip, or one file. They are only ever looked up in a list, by a name
 * that ignores case and Unicode form, so no name leads outside, and nothing is unpacked to the
 * disk.
 */
final class FileTree implements Closeable {
  private static final int MAX_FILES = 100_000;
  private static final int MAX_DEPTH = 12;
  private static final int MAX_FILE_BYTES = 64 << 20;
  private static final long MAX_BYTES = 4L << 30;

  /** Thrown past a limit. Unlike one bad file, it ends the import. */
  static final class TooLarge extends RuntimeException {
    TooLarge(String sentence) {
      super(sentence);
    }
  }

  private interface Opener {
    InputStream open() throws IOException;
  }

  private record File(String name, Opener opener) {}

  private final Map<String, File> files = new TreeMap<>();
  private @Nullable ZipFile zip;
  private long bytesLeft = MAX_BYTES;

  /** Lists what is at a path. The tree must be closed even if this fails. */
  void fill(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      Path root = path.toRealPath();
      try (Stream<Path> found = Files.walk(root, MAX_DEPTH)) {
        found
            .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
            .forEach(
                file -> add(root.relativize(file).toString(), () -> Files.newInputStream(file)));
      } catch (UncheckedIOException e) {
        throw new IOException(e.getMessage(), e);
      }
    } else if (startsWith(() -> Files.newInputStream(path), "PK")) {
      ZipFile opened = openZip(path);
      zip = opened;
      if (opened.stream().mapToDouble(entry -> Math.abs((double) entry.getSize())).sum()
          > MAX_BYTES) {
        throw new TooLarge("it unpacks to more than 4 GiB");
      }
      opened.stream()
          .filter(entry -> !entry.isDirectory())
          .forEach(entry -> add(entry.getName(), () -> opened.getInputStream(entry)));
    } else {
      add(String.valueOf(path.getFileName()), () -> Files.newInputStream(path));
    }
  }

  /** The files whose path matches a regular expression in lower case, in order. */
  List<String> matching(String pattern) {
    return files.entrySet().stream()
        .filter(entry -> entry.getKey().matches(pattern))
        .map(entry -> entry.getValue().name())
        .toList();
  }

  /** A file in the same folder as another, or below it. */
  Optional<String> beside(String other, String name) {
    String path = other.substring(0, other.lastIndexOf('/') + 1) + name;
    return Optional.ofNullable(files.get(key(path))).map(File::name);
  }

  boolean startsWith(String name, String signature) {
    try {
      return startsWith(file(name).opener(), signature);
    } catch (IOException e) {
      return false;
    }
  }

  byte[] read(String name) {
    try (InputStream in = file(name).opener().open()) {
      byte[] content = in.readNBytes(MAX_FILE_BYTES + 1);
      bytesLeft -= content.length;
      if (content.length > MAX_FILE_BYTES || bytesLeft < 0) {
        throw new TooLarge(name + " passes the limit of 64 MiB for a file, or 4 GiB for all");
      }
      return content;
    } catch (IOException e) {
      throw new SabiaException(name + " cannot be read (" + e.getMessage() + ").", e);
    }
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }

  private File file(String name) {
    return Optional.ofNullable(files.get(key(name))).orElseThrow();
  }

  private void add(String rawName, Opener opener) {
    String name = rawName.replace('\\', '/');
    if (Arrays.stream(name.split("/", -1))
        .noneMatch(part -> part.matches("__MACOSX|\\._.*|\\.\\."))) {
      files.put(key(name), new File(name, opener));
    }
    if (files.size() > MAX_FILES) {
      throw new TooLarge("it has more than 100,000 files");
    }
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .replace('\\', '/')
        .toLowerCase(Locale.ROOT);
  }

  private static boolean startsWith(Opener file, String signature) throws IOException {
    try (InputStream in = file.open()) {
      return new String(in.readNBytes(signature.length()), Charset.forName("IBM437"))
          .equals(signature);
    }
  }

  /** A zip need not say what its names are written in, and Japanese Windows writes Shift-JIS. */
  private static ZipFile openZip(Path path) throws IOException {
    ZipException fault = new ZipException();
    for (String charset : List.of("UTF-8", "windows-31j", "GB18030", "IBM437")) {
      try {
        return new ZipFile(path.toFile(), Charset.forName(charset));
      } catch (ZipException e) {
        fault = e;
      }
    }
    throw new IOException("the zip is damaged or cut short", fault);
  }
}
