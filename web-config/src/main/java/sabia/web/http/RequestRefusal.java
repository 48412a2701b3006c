package sabia.web.http;

import io.javalin.http.HttpStatus;

/** A request that is not served, and the sentence that says why. */
public final class RequestRefusal extends RuntimeException {
  private final HttpStatus status;

  public RequestRefusal(HttpStatus status, String sentence) {
    super(sentence, null, false, false);
    this.status = status;
  }

  public static RequestRefusal bad(String sentence) {
    return new RequestRefusal(HttpStatus.BAD_REQUEST, sentence);
  }

  static RequestRefusal tooLarge(long limitBytes) {
    String limit = limitBytes < 1 << 20 ? (limitBytes >> 10) + " KB" : (limitBytes >> 20) + " MB";
    return new RequestRefusal(
        HttpStatus.CONTENT_TOO_LARGE, "That is over the limit of " + limit + "; send less.");
  }

  public HttpStatus status() {
    return status;
  }
}
