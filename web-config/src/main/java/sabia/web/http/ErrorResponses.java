package sabia.web.http;

import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sabia.SabiaException;

/** Answers every failure with a sentence, and logs each bug once. */
public final class ErrorResponses {
  private final Consumer<String> log;
  private final Set<String> told = ConcurrentHashMap.newKeySet();

  public ErrorResponses(Consumer<String> log) {
    this.log = log;
  }

  public void addTo(JavalinConfig config) {
    config.routes.exception(
        RequestRefusal.class, (e, context) -> answer(context.res(), e.status(), e.getMessage()));
    config.routes.exception(
        SabiaException.class,
        (e, context) -> answer(context.res(), HttpStatus.BAD_REQUEST, e.getMessage()));
    config.routes.exception(HttpResponseException.class, ErrorResponses::noRoute);
    config.routes.exception(
        IOException.class,
        (e, context) ->
            answer(
                context.res(),
                HttpStatus.BAD_REQUEST,
                "The transfer failed; check the network and Sabiá's free space, and try again."));
    config.routes.exception(
        Exception.class,
        (e, context) -> answer(context.res(), HttpStatus.INTERNAL_SERVER_ERROR, bug(e)));
    config.router.javaLangErrorHandler(
        (response, error) -> {
          if (error instanceof OutOfMemoryError) {
            answer(
                response, HttpStatus.CONTENT_TOO_LARGE, "That needs more memory than Sabiá has.");
          } else {
            answer(response, HttpStatus.INTERNAL_SERVER_ERROR, bug(error));
          }
        });
  }

  /** Returns the sentence. */
  public String bug(Throwable e) {
    StackTraceElement[] trace = e.getStackTrace();
    String kind = e.getClass().getName() + (trace.length > 0 ? " in " + trace[0] : "");
    String sentence = "Sabiá has a bug; please report " + kind + ".";
    if (told.add(kind)) {
      log.accept(sentence);
    }
    return sentence;
  }

  private static void noRoute(HttpResponseException e, Context context) {
    answer(
        context.res(),
        HttpStatus.forStatus(e.getStatus()),
        "There is no such route; check its method and path.");
  }

  private static void answer(
      HttpServletResponse response, HttpStatus status, @Nullable String sentence) {
    try {
      Json.refuse(response, status.getCode(), String.valueOf(sentence));
    } catch (IOException clientIsGone) {
      response.setStatus(status.getCode());
    }
  }
}
