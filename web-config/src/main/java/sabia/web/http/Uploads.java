package sabia.web.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import sabia.SabiaException;

/** The files of a multipart request. Large ones wait on the disk, never in the heap. */
public final class Uploads {
  /** A voice's recordings, or a backing. */
  public static final long MAX_SOUND_BYTES = 1L << 30;

  /** Left free for songs, settings and takes. */
  private static final long SPARE_BYTES = 100 << 20;

  private static final int MAX_FILES = 128;
  private static final int IN_MEMORY_BYTES = 16 << 10;
  private static final int MAX_NAME_LENGTH = 200;

  private Uploads() {}

  public static List<Part> files(Context context, long maxBytes) throws IOException {
    return files(context, maxBytes, System.getProperty("java.io.tmpdir"));
  }

  /** Streams the first file to the disk, under a plain likeness of its name. */
  public static Path save(Context context, ScratchFolder scratch, long maxBytes)
      throws IOException {
    long room = Math.max(0, Files.getFileStore(scratch.folder()).getUsableSpace() - SPARE_BYTES);
    long bytes = context.req().getContentLengthLong();
    if (bytes > room && bytes <= maxBytes) {
      throw new RequestRefusal(
          HttpStatus.CONTENT_TOO_LARGE, "Sabiá has no room for that; free some space.");
    }
    Part part =
        files(context, bytes < 0 ? Math.min(room, maxBytes) : maxBytes, scratch.folder().toString())
            .get(0);
    Path file = scratch.folder().resolve(plain(name(part)));
    part.write(file.toAbsolutePath().toString());
    return file;
  }

  /** Plain ASCII, of at most 100 characters, and never hidden. */
  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^\\w.-]+", "_")
        .replaceFirst(".*(.{100})", "$1")
        .replaceFirst("^[.-]|^$", "_");
  }

  private static List<Part> files(Context context, long maxBytes, String folder)
      throws IOException {
    if (context.req().getContentLengthLong() > maxBytes) {
      throw RequestRefusal.tooLarge(maxBytes);
    }
    context
        .req()
        .setAttribute(
            ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
            new MultipartConfigElement(folder, maxBytes, maxBytes, IN_MEMORY_BYTES));
    List<Part> files;
    try {
      files = context.req().getParts().stream().filter(p -> "file".equals(p.getName())).toList();
    } catch (ServletException | IllegalStateException e) {
      throw wasTooLarge(e)
          ? RequestRefusal.tooLarge(maxBytes)
          : RequestRefusal.bad(
              "The upload is cut short or is not multipart/form-data; send it again.");
    }
    if (files.isEmpty() || files.size() > MAX_FILES) {
      throw RequestRefusal.bad("Send 1 to " + MAX_FILES + " files, each in the field \"file\".");
    }
    return files;
  }

  /** A request of unknown length is found too large on the way, and Jetty says so only in words. */
  private static boolean wasTooLarge(Throwable e) {
    Throwable cause = e.getCause();
    return String.valueOf(e.getMessage()).matches("max (length|file size) exceeded.*")
        || (cause != null && wasTooLarge(cause));
  }

  /** Only ever for showing. */
  public static String name(Part file) {
    String given = file.getSubmittedFileName();
    String name = given == null ? "" : given.replaceFirst("(?s).*[/\\\\]", "");
    int[] kept = name.replaceAll("\\p{Cc}", " ").codePoints().limit(MAX_NAME_LENGTH).toArray();
    return name.isBlank() ? "Untitled" : new String(kept, 0, kept.length);
  }

  public static byte[] content(Part file, int maxBytes) {
    try (InputStream in = file.getInputStream()) {
      return in.readNBytes(maxBytes);
    } catch (IOException e) {
      throw new SabiaException(name(file) + " was lost on its way; send it again.", e);
    }
  }
}
