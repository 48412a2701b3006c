package sabia.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;
import sabia.sound.audio.Output;

/** What a run measured, set against the targets. */
record BenchReport(
    BenchRun bench,
    TimedCard card,
    int onsetFrames,
    BareLoop.Result bare,
    long allocatedBytes,
    long overflows,
    ResidentMemory memory,
    LaunchTimes launches,
    SimulatedPhones.@Nullable Result phoneLoad,
    Map<Long, Long> struckNanos) {
  private static final double TAIL = 99.9;
  private static final double MEGABYTE = 1e6;

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    Output.Shape shape = card.shape();
    lines.add(
        text(
            "%d s of eight singers; %d messages; %d periods of %d frames, two in the buffer; Java %s on %s",
            bench.seconds(),
            card.latencyNanos.getTotalCount(),
            card.renderNanos.getTotalCount(),
            shape.periodFrames(),
            Runtime.version().feature(),
            System.getProperty("os.arch")));
    addLatency(lines);
    addPeriods(lines);
    addMachine(lines);
    if (phoneLoad != null) {
      addPhones(lines, phoneLoad);
    }
    return lines;
  }

  /**
   * The shortest period, doubling from 16, whose time would have covered the worst that was seen.
   */
  static int safePeriodFrames(Output.Shape shape, long worstNeededNanos, double meanRenderNanos) {
    int frames = 16;
    while (frames < 1 << 16
        && shape.nanos(frames)
            < worstNeededNanos
                + meanRenderNanos * Math.max(0, (double) frames / shape.periodFrames() - 1)) {
      frames *= 2;
    }
    return frames;
  }

  private void addLatency(List<String> lines) {
    Histogram latency = card.latencyNanos;
    double onset = millis(card.shape().nanos(onsetFrames));
    double tail = millis(latency.getValueAtPercentile(TAIL)) + onset;
    double jitter = millis(latency.getValueAtPercentile(TAIL) - latency.getMinValue());
    lines.add(row("Key to sound, 99.9%", text("%.2f ms", tail), "5 ms", tail <= 5));
    lines.add(
        text(
            "  median %.2f ms, worst %.2f; the voice's own onset is %.2f of that",
            millis(latency.getValueAtPercentile(50)) + onset,
            millis(latency.getMaxValue()) + onset,
            onset));
    lines.add(row("Jitter, least to 99.9%", text("%.2f ms", jitter), "1 ms", jitter <= 1));
  }

  private void addPeriods(List<String> lines) {
    Output.Shape shape = card.shape();
    Histogram render = card.renderNanos;
    double percent = shape.nanos(shape.periodFrames()) / 100.0;
    double tail = render.getValueAtPercentile(TAIL) / percent;
    lines.add(row("Render time, 99.9%", text("%.1f%% of a period", tail), "10%", tail < 10));
    lines.add(
        text(
            "  median %.1f%%, 99%% %.1f%%, worst %.0f%%",
            render.getValueAtPercentile(50) / percent,
            render.getValueAtPercentile(99) / percent,
            render.getMaxValue() / percent));
    long missed = card.missed();
    long worstNanos = card.neededNanos.getMaxValue();
    lines.add(
        row(
            "Missed periods",
            "" + missed,
            "bare loop's " + bare.missed(),
            missed <= bare.missed()));
    lines.add(
        text(
            "  a period took up to %.2f ms; the bare loop woke %.2f ms late at 99.9%%, %.2f at worst",
            millis(worstNanos), millis(bare.usualLateNanos()), millis(bare.worstLateNanos())));
    int safe = safePeriodFrames(shape, worstNanos, render.getMean());
    lines.add(
        text(
            "%-26s2 periods of %d frames, %.1f ms",
            "Smallest safe buffer", safe, millis(shape.nanos(2L * safe))));
    lines.add(row("Ring overflows", "" + overflows, "0", overflows == 0));
    lines.add(row("Audio thread allocated", allocatedBytes + " bytes", "0", allocatedBytes == 0));
  }

  private void addMachine(List<String> lines) {
    double peak = memory.peakBytes / MEGABYTE;
    double growth = (memory.peakBytes - memory.halfwayPeakBytes) / MEGABYTE;
    lines.add(row("Resident memory, peak", text("%.0f MB", peak), "200 MB", peak < 200));
    lines.add(row("Growth in the second half", text("%+.1f MB", growth), "5 MB", growth < 5));
    double launch = millis(launches.withPageNanos()) / 1000;
    int allowed = bench.songs() <= 128 ? 1 : 2;
    lines.add(row("Launch to ready", text("%.2f s", launch), allowed + " s", launch <= allowed));
    lines.add(
        text(
            "  median of %d, with %d songs; %.2f s with --no-web",
            bench.launches(), bench.songs(), millis(launches.withoutPageNanos()) / 1000));
  }

  private void addPhones(List<String> lines, SimulatedPhones.Result phones) {
    Histogram follow = NanoHistograms.histogram();
    phones
        .shownNanos()
        .forEach(
            (syllable, shown) -> {
              Long struck = struckNanos.get(syllable);
              if (struck != null) {
                NanoHistograms.record(follow, shown - struck);
              }
            });
    double tail = millis(follow.getValueAtPercentile(99));
    boolean seen = follow.getTotalCount() > 0;
    String measured = seen ? text("%.1f ms", tail) : "never";
    lines.add(row("Key to last phone, 99%", measured, "50 ms", seen && tail <= 50));
    lines.add(
        text(
            "  median %.1f ms over %d syllables; %d phones, one stalled: %d uploads, %d polls, %d refused or dropped",
            millis(follow.getValueAtPercentile(50)),
            follow.getTotalCount(),
            SimulatedPhones.PHONES,
            phones.uploads(),
            phones.polls(),
            phones.refusals()));
  }

  private static String row(String what, String measured, String target, boolean met) {
    return text("%-26s%-22starget %-18s%s", what, measured, target, met ? "met" : "MISSED");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static double millis(long nanos) {
    return nanos / 1e6;
  }
}
