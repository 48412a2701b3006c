package sabia.web.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Answers that a browser saves. */
public final class Downloads {
  private static final Pattern RANGE = Pattern.compile("bytes=(\\d{1,15})-(\\d{0,15})");
  private static final int CHUNK_BYTES = 64 << 10;

  private Downloads() {}

  public static Context named(Context context, String name, String type) {
    String safe = URLEncoder.encode(name, StandardCharsets.UTF_8);
    return context
        .contentType(type)
        .header(
            "Content-Disposition",
            "attachment; filename*=UTF-8''" + safe.replace("+", "%20").replace("*", "%2A"));
  }

  public static void sendFolder(Context context, Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.list(folder);
        ZipOutputStream zip =
            new ZipOutputStream(named(context, name, "application/zip").res().getOutputStream())) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Path file : files.sorted().toList()) {
        zip.putNextEntry(new ZipEntry(String.valueOf(file.getFileName())));
        Files.copy(file, zip);
      }
    }
  }

  /** Serves one range of bytes if that is asked for, as Safari does of any sound that it plays. */
  public static void send(Context context, Path file, String name, String type) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      long first = 0;
      long end = channel.size();
      Matcher range = RANGE.matcher(String.valueOf(context.header("Range")));
      if (range.matches()) {
        first = Long.parseLong(range.group(1));
        end = range.group(2).isEmpty() ? end : Math.min(end, Long.parseLong(range.group(2)) + 1);
        if (first >= end) {
          throw new RequestRefusal(
              HttpStatus.RANGE_NOT_SATISFIABLE, "That range is not in the file.");
        }
        context
            .status(HttpStatus.PARTIAL_CONTENT)
            .header("Content-Range", "bytes " + first + "-" + (end - 1) + "/" + channel.size());
      }
      named(context, name, type)
          .header("Accept-Ranges", "bytes")
          .res()
          .setContentLengthLong(end - first);
      WritableByteChannel out = Channels.newChannel(context.res().getOutputStream());
      for (long sent = 1; first < end && sent > 0; first += sent) {
        sent = channel.transferTo(first, Math.min(end - first, CHUNK_BYTES), out);
      }
    }
  }
}
