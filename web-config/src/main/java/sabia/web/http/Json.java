package sabia.web.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.jr.ob.JSON;
import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** Records, maps and lists to and from JSON. */
public final class Json {
  private static final String TYPE = "application/json; charset=utf-8";
  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder().maxNestingDepth(8).maxTokenCount(50_000).build();
  private static final JSON CODEC =
      JSON.builder(JsonFactory.builder().streamReadConstraints(LIMITS).build())
          .enable(
              JSON.Feature.WRITE_NULL_PROPERTIES,
              JSON.Feature.WRITE_RECORD_FIELDS_IN_DECLARATION_ORDER,
              JSON.Feature.FORCE_REFLECTION_ACCESS)
          .build();

  private Json() {}

  public static String text(Object value) {
    try {
      return CODEC.asString(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void send(Context context, Object value) throws IOException {
    context.contentType(TYPE);
    CODEC.write(value, context.res().getOutputStream());
  }

  public static void refuse(HttpServletResponse response, int status, String sentence)
      throws IOException {
    if (!response.isCommitted()) {
      response.resetBuffer();
      response.setStatus(status);
      response.setContentType(TYPE);
      CODEC.write(Map.of("error", sentence), response.getOutputStream());
    }
  }

  public static JsonFields parse(byte[] bytes) {
    try {
      return JsonFields.of(CODEC.anyFrom(bytes));
    } catch (IOException | IllegalArgumentException e) {
      throw RequestRefusal.bad("The request is not valid JSON; send one object.");
    }
  }
}
