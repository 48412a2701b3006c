package sabia.web.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Pattern;

/** The page's own files, which anyone may fetch: they hold nothing of the user's. */
public final class PageFiles {
  private static final Pattern FILE = Pattern.compile("/|/page(/[a-z-]{1,30}){1,2}\\.(js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private PageFiles() {}

  public static boolean isFile(String path) {
    return FILE.matcher(path).matches();
  }

  public static void addTo(RoutesConfig routes) {
    routes.get("/", context -> send(context, "/page/index.html"));
    routes.get("/page/<file>", context -> send(context, context.path()));
  }

  private static void send(Context context, String name) throws IOException {
    try (InputStream in =
        isFile(context.path()) ? PageFiles.class.getResourceAsStream("/sabia/web" + name) : null) {
      if (in == null) {
        throw new RequestRefusal(HttpStatus.NOT_FOUND, "The page has no such file.");
      }
      context.contentType(TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8");
      in.transferTo(context.res().getOutputStream());
    }
  }
}
