package sabia.voice.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Takes an import's progress and its warnings. */
public final class ImportLog {
  private static final int MOST_WARNINGS = 30;
  private static final int LONGEST_WARNING = 300;

  private final Consumer<String> progress;
  private final List<String> warnings = new ArrayList<>();
  private int unlisted;

  public ImportLog(Consumer<String> progress) {
    this.progress = progress;
  }

  /** The first warnings, and how many more there were. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (unlisted > 0) {
      all.add("There are " + unlisted + " more warnings.");
    }
    return all;
  }

  public void warn(String sentence) {
    String printable = sentence.replaceAll("\\p{Cc}", " ");
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(printable.substring(0, Math.min(printable.length(), LONGEST_WARNING)));
    } else {
      unlisted++;
    }
  }

  /** Tells of every tenth of the way. */
  void read(int done, int total) {
    if (done * 10 / total > (done - 1) * 10 / total) {
      progress.accept("Reading the recordings: " + done * 100 / total + "%");
    }
  }
}
