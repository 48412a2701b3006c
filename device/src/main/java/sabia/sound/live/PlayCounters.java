package sabia.sound.live;

/**
 * How playing has gone since the start.
 *
 * @param underruns gaps in the sound, on every card that was used
 * @param overflows events that found their ring full
 * @param renderNanos the time spent making and writing all the periods
 */
public record PlayCounters(
    long periods, long underruns, long overflows, long renderNanos, long worstRenderNanos) {
  public long meanRenderNanos() {
    return renderNanos / Math.max(1, periods);
  }
}
