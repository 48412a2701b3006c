package sabia.web.access;

import io.javalin.http.HttpStatus;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import sabia.web.http.RequestRefusal;

/**
 * Lets in a phone whose holder can touch the instrument. Each request gets keys of its own. They
 * count only as a phrase alone, with a pause on each side, so that a listener who keeps asking
 * during a show does not meet them in the music.
 */
public final class Pairing {
  static final int KEYS = 6;
  static final long PAUSE_MILLIS = 1000;
  static final long LIFE_MILLIS = 120_000;
  static final int MAX_KEYS_PLAYED = 5 * KEYS;
  static final int ASKS_PER_ADDRESS = 5;
  static final int ASKS_IN_ALL = 20;
  private static final long WINDOW_MILLIS = 60_000;

  /**
   * A phone that waits.
   *
   * @param keys pitch classes, with 0 for C
   */
  record Request(
      String token,
      String name,
      String address,
      List<Integer> keys,
      long atMillis,
      long keysBefore) {}

  private final PairedPhones phones;
  private final KeyboardTouches touches;
  private final LongSupplier clockMillis;
  private final SecureRandom random = new SecureRandom();
  private final List<Request> recent = new ArrayList<>();
  private final List<Request> waiting = new ArrayList<>();

  public Pairing(PairedPhones phones, KeyboardTouches touches, LongSupplier clockMillis) {
    this.phones = phones;
    this.touches = touches;
    this.clockMillis = clockMillis;
  }

  /** Takes the place of any earlier request from the address. */
  synchronized Request ask(String address, String name) {
    long now = forgetOld();
    if (recent.size() >= ASKS_IN_ALL
        || recent.stream().filter(r -> r.address().equals(address)).count() >= ASKS_PER_ADDRESS) {
      throw new RequestRefusal(
          HttpStatus.TOO_MANY_REQUESTS, "There were too many tries to pair; wait a minute.");
    }
    byte[] secret = new byte[32];
    random.nextBytes(secret);
    List<Integer> keys = random.ints(0, 12).distinct().limit(KEYS).boxed().toList();
    Request request =
        new Request(HexFormat.of().formatHex(secret), name, address, keys, now, touches.keyCount());
    waiting.removeIf(other -> other.address().equals(address));
    waiting.add(request);
    recent.add(request);
    return request;
  }

  /** Pairs the token's phone if its keys have just been played; else tells if it still waits. */
  synchronized Optional<Request> poll(String token) {
    long now = forgetOld();
    Optional<Request> request = waiting.stream().filter(r -> r.token().equals(token)).findFirst();
    if (request.isPresent() && wasPlayed(request.get(), now)) {
      pair(request.get());
      return Optional.empty();
    }
    return request;
  }

  /** How many phones wait. */
  synchronized int waiting() {
    forgetOld();
    return waiting.size();
  }

  /** A button cannot tell which phone is meant, so it works only while one is waiting. */
  public synchronized boolean confirm() {
    if (waiting() != 1) {
      return false;
    }
    pair(waiting.get(0));
    return true;
  }

  private void pair(Request request) {
    phones.add(request.token(), request.name());
    waiting.remove(request);
  }

  private boolean wasPlayed(Request request, long now) {
    List<KeyboardTouches.Key> last = touches.lastKeys(KEYS + 1);
    if (touches.keyCount() - request.keysBefore() < KEYS || last.size() < KEYS) {
      return false;
    }
    List<KeyboardTouches.Key> phrase = last.subList(last.size() - KEYS, last.size());
    boolean pauseBefore =
        last.size() == KEYS || phrase.get(0).atMillis() - last.get(0).atMillis() >= PAUSE_MILLIS;
    return pauseBefore
        && now - phrase.get(KEYS - 1).atMillis() >= PAUSE_MILLIS
        && phrase.stream().map(key -> key.number() % 12).toList().equals(request.keys());
  }

  /** Returns the time. A player who goes on playing is not pairing a phone. */
  private long forgetOld() {
    long now = clockMillis.getAsLong();
    recent.removeIf(request -> now - request.atMillis() >= WINDOW_MILLIS);
    waiting.removeIf(
        request ->
            now - request.atMillis() >= LIFE_MILLIS
                || touches.keyCount() - request.keysBefore() > MAX_KEYS_PLAYED);
    return now;
  }
}
