package sabia.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import sabia.files.Folders;

/** Median times from starting {@code sabia play}, by its launcher, to reading {@code ready}. */
record LaunchTimes(long withPageNanos, long withoutPageNanos) {
  static LaunchTimes time(Folders folders, Path fifo, int runs) throws IOException {
    long[] with = new long[runs];
    long[] without = new long[runs];
    for (int run = 0; run < runs; run++) {
      with[run] = launch(folders, fifo, "--port=0");
      without[run] = launch(folders, fifo, "--no-web");
    }
    Arrays.sort(with);
    Arrays.sort(without);
    return new LaunchTimes(with[runs / 2], without[runs / 2]);
  }

  private static long launch(Folders folders, Path fifo, String option) throws IOException {
    try (var instrument =
        new PlayingInstrument(folders, "--audio=null", "--midi=" + fifo, option)) {
      return instrument.launchNanos;
    }
  }
}
