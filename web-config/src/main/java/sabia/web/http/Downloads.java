package sabia.web.http;

import io.javalin.http.Context;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Answers that a browser saves. */
public final class Downloads {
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

  public static void send(Context context, Path file, String name, String type) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      named(context, name, type).res().setContentLengthLong(channel.size());
      Channels.newInputStream(channel).transferTo(context.res().getOutputStream());
    }
  }
}
