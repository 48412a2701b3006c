package sabia.voice.source;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sabia.SabiaException;

/** Reads a Festival diphone {@code .group} file: LPC tracks, and the residuals that excite them. */
final class FestivalGroup {
  /** A diphone under Festival's name for it, such as {@code t-a1}. */
  record Entry(String name, MarkedSound recording, double boundarySeconds) {}

  private static final int MAX_ENTRIES = 20_000;
  private static final int MAX_LINE_BYTES = 1000;
  private static final int MAX_ORDER = 64;
  private static final int MAX_SAMPLES_IN_ALL = 1 << 25;
  private static final int SUN_MAGIC = 0x2E736E64;
  private static final int SUN_MU_LAW = 1;

  private final ByteBuffer file;
  private int samplesLeft = MAX_SAMPLES_IN_ALL;

  private FestivalGroup(byte[] content) {
    file = ByteBuffer.wrap(content);
  }

  static List<Entry> read(String name, byte[] content) {
    try {
      return new FestivalGroup(content).entries();
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      String cause = e instanceof IndexOutOfBoundsException ? "it ends early" : e.getMessage();
      throw new SabiaException(
          name + " is not a whole Festival diphone file (" + cause + "); get it again.", e);
    }
  }

  private List<Entry> entries() {
    int count = number(header(), "NumEntries", 1, MAX_ENTRIES);
    List<String[]> index = new ArrayList<>();
    while (index.size() < count) {
      index.add(line().split("\\s+", -1));
    }
    int base = file.position();
    List<Entry> entries = new ArrayList<>();
    for (String[] row : index) {
      float[][] track = track(base + Integer.parseInt(row[1]));
      MarkedSound sound = recording(base + Integer.parseInt(row[2]), track);
      int middle = Math.min(Integer.parseInt(row[3]), track.length - 1);
      entries.add(new Entry(row[0], sound, track[middle][0]));
    }
    return entries;
  }

  /** One row for each pitch mark: its time, a break flag, a gain, and the coefficients. */
  private float[][] track(int offset) {
    file.position(offset);
    Map<String, String> header = header();
    int columns = 2 + number(header, "NumChannels", 2, MAX_ORDER + 1);
    int marks = number(header, "NumFrames", 2, file.remaining() / Float.BYTES / columns);
    boolean little = "01".equals(header.get("ByteOrder"));
    ByteBuffer rows = file.slice().order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    spend(marks * columns);
    float[][] track = new float[marks][columns];
    for (int mark = 0; mark < marks; mark++) {
      rows.asFloatBuffer().get(mark * columns, track[mark]);
      require(track[mark][0] >= (mark == 0 ? 0 : track[mark - 1][0]), "pitch marks run backwards");
    }
    return track;
  }

  private MarkedSound recording(int offset, float[][] track) {
    require(file.getInt(offset) == SUN_MAGIC, "a signal is not a Sun audio file");
    require(file.getInt(offset + 12) == SUN_MU_LAW, "a signal is not µ-law");
    int start = offset + file.getInt(offset + 4);
    int length = file.getInt(offset + 8);
    int rate = file.getInt(offset + 16);
    require(rate >= 8000 && rate <= 96_000, "a signal has the sample rate " + rate);
    require(length > 0 && length <= 5 * rate, "a diphone is empty or lasts over 5 s");
    spend(length);

    float[] speech = new float[length];
    int mark = 0;
    for (int n = 0; n < length; n++) {
      while (mark + 1 < track.length && 2.0 * n / rate > track[mark][0] + track[mark + 1][0]) {
        mark++;
      }
      double sample = fromMuLaw(file.get(start + n));
      for (int lag = 1; lag <= Math.min(n, track[mark].length - 3); lag++) {
        sample += track[mark][2 + lag] * speech[n - lag];
      }
      require(Math.abs(sample) < 1000, "a filter is unstable");
      speech[n] = (float) sample;
    }
    double[] marks = new double[track.length];
    Arrays.setAll(marks, i -> track[i][0]);
    return new MarkedSound(speech, rate, marks);
  }

  /** G.711. */
  private static double fromMuLaw(byte code) {
    int bits = ~code;
    int magnitude = ((((bits & 0x0F) << 3) + 0x84) << ((bits >> 4) & 7)) - 0x84;
    return ((bits & 0x80) == 0 ? magnitude : -magnitude) / 32_768.0;
  }

  private Map<String, String> header() {
    require(line().startsWith("EST_File"), "a header is missing");
    Map<String, String> fields = new HashMap<>();
    for (String line = line(); !line.equals("EST_Header_End"); line = line()) {
      spend(line.length() + 1);
      String[] field = line.split("\\s+", 2);
      fields.put(field[0], field[field.length - 1]);
    }
    return fields;
  }

  private String line() {
    int start = file.position();
    int end = start;
    while (file.get(end) != '\n') {
      require(++end - start < MAX_LINE_BYTES, "a header line has no end");
    }
    byte[] bytes = new byte[end + 1 - start];
    file.get(bytes);
    return new String(bytes, StandardCharsets.ISO_8859_1).strip();
  }

  /** Entries may all point at the same bytes, so the file's size does not bound the work. */
  private void spend(int samples) {
    samplesLeft -= samples;
    require(samplesLeft >= 0, "it unpacks to over 32 million samples");
  }

  private static int number(Map<String, String> header, String field, int least, int most) {
    int value = Integer.parseInt(header.getOrDefault(field, "-1"));
    require(value >= least && value <= most, field + " is missing or out of range");
    return value;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }
}
