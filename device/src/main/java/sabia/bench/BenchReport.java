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
    PeriodTimes card,
    int onsetFrames,
    BareLoop.Result bare,
    Heap heap,
    ResidentMemory memory,
    LaunchTimes launches,
    Load load,
    double takeSeconds) {
  /** The sound process's counts: collections while it sounded, all it allocated, and full rings. */
  record Heap(int collections, long allocatedBytes, int overflows) {}

  /** {@code struckNanos} has, by its count, when each syllable's key was struck. */
  record Load(
      Map<Long, Long> struckNanos,
      SimulatedPhones.@Nullable Result phones,
      SimulatedEditor.@Nullable Result editor) {}

  private static final double TAIL = 99.9;
  private static final double MEGABYTE = 1e6;

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    Output.Shape shape = card.shape;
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
    SimulatedPhones.Result phones = load.phones();
    if (phones != null) {
      addPhones(lines, phones);
    }
    SimulatedEditor.Result editor = load.editor();
    lines.add(
        text("The second half had a backing, and a take of %.0f s", takeSeconds)
            + (editor == null
                ? ""
                : text(
                    "; %d edits of the open song; an import, %s",
                    editor.edits(), editor.imported() ? "finished" : "not finished")));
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
    double onset = millis(card.shape.nanos(onsetFrames));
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
    Output.Shape shape = card.shape;
    Histogram render = card.renderNanos;
    double percent = shape.nanos(shape.periodFrames()) / 100.0;
    double median = render.getValueAtPercentile(50) / percent;
    lines.add(
        row("Render time, median", text("%.2f%% of a period", median), "0.6%", median <= 0.6));
    double tail = render.getValueAtPercentile(TAIL) / percent;
    lines.add(row("Render time, 99.9%", text("%.1f%% of a period", tail), "10%", tail < 10));
    lines.add(
        text(
            "  99%% %.1f%%, worst %.0f%%",
            render.getValueAtPercentile(99) / percent, render.getMaxValue() / percent));
    long missed = card.missed;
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
            "%-28s2 periods of %d frames, %.1f ms",
            "Smallest safe buffer", safe, millis(shape.nanos(2L * safe))));
    lines.add(row("Ring overflows", "" + heap.overflows(), "0", heap.overflows() == 0));
  }

  private void addMachine(List<String> lines) {
    long allocated = card.allocatedBytes;
    lines.add(row("Audio thread allocated", allocated + " bytes", "0", allocated == 0));
    lines.add(
        row("Collections while sounding", "" + heap.collections(), "0", heap.collections() == 0));
    lines.add(
        text(
            "  the sound process allocated %.1f MB, for all that it was handed",
            heap.allocatedBytes() / MEGABYTE));
    double sound = memory.soundBytes / MEGABYTE;
    double all = memory.allBytes / MEGABYTE;
    lines.add(row("Memory, sound process", text("%.0f MB", sound), "70 MB", sound <= 70));
    lines.add(row("Memory, in all", text("%.0f MB", all), "300 MB", all <= 300));
    lines.add(text("  of which voicebanks %.0f MB", memory.bankBytes / MEGABYTE));
    double launch = millis(launches.withPageNanos()) / 1000;
    double allowed = bench.songs() <= 128 ? 0.5 : 2;
    lines.add(row("Launch to ready", text("%.2f s", launch), allowed + " s", launch <= allowed));
    lines.add(
        text(
            "  median of %d, with %d songs; %.2f s with --no-web",
            BenchRun.LAUNCHES, bench.songs(), millis(launches.withoutPageNanos()) / 1000));
  }

  private void addPhones(List<String> lines, SimulatedPhones.Result phones) {
    Histogram follow = NanoHistograms.histogram();
    phones
        .shownNanos()
        .forEach(
            (syllable, shown) -> {
              Long struck = load.struckNanos().get(syllable);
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
            phones.failures().values().stream().mapToLong(Long::longValue).sum()));
    phones.failures().forEach((cause, count) -> lines.add(text("    %d: %s", count, cause)));
  }

  private static String row(String what, String measured, String target, boolean met) {
    return text("%-27s %-21s target %-17s %s", what, measured, target, met ? "met" : "MISSED");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static double millis(long nanos) {
    return nanos / 1e6;
  }
}
