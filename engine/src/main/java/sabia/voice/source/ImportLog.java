package sabia.voice.source;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes an import's progress, and its warnings, which it groups by cause. */
public final class ImportLog {
  private static final int MOST_EXAMPLES = 40;
  private static final int LONGEST_WARNING = 400;

  /** The file, and perhaps the line, that a sentence starts with. */
  private static final Pattern PLACE =
      Pattern.compile("^(.+?\\.\\p{Alpha}\\w{1,8}(?:, line \\d+)?):? ");

  /** What a cause quotes, or the file that it misses. */
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|(?<=no file ).+(?= in )");

  /** The warnings that differ only in their place, their numbers and what they quote. */
  private static final class Cause {
    private final String first;
    private final Set<String> examples = new LinkedHashSet<>();
    private int others;
    private boolean unlisted;

    Cause(String first) {
      this.first = first;
    }

    void add(String example) {
      others++;
      if (examples.size() < MOST_EXAMPLES) {
        examples.add(example);
      }
      unlisted |= !examples.contains(example);
    }

    String text() {
      String list = String.join("; ", examples) + (unlisted ? "; …" : "");
      return others == 0
          ? first
          : first + " The same for " + others + " more" + (list.isEmpty() ? "." : ": " + list);
    }
  }

  private final Consumer<String> progress;
  private final Map<String, Cause> causes = new LinkedHashMap<>();

  public ImportLog(Consumer<String> progress) {
    this.progress = progress;
  }

  /** A line for each cause: its first warning, how many more it gave, and where. */
  public List<String> warnings() {
    return causes.values().stream().map(Cause::text).toList();
  }

  /** Takes a sentence, which starts with its file's name if it has one. */
  public void warn(String sentence) {
    String text = printable(sentence);
    Matcher place = PLACE.matcher(text);
    boolean placed = place.find();
    add(text, placed ? place.group(1) : "", text.substring(placed ? place.end() : 0));
  }

  /** Takes what is wrong, and where. */
  public void warn(String place, String cause) {
    add(printable(place + ": " + cause), printable(place), printable(cause));
  }

  /**
   * Tells of every tenth of the way through some work, and ends it if the thread is interrupted.
   */
  public void step(IntFunction<String> byPercent, int done, int total) {
    requireWanted();
    if (done * 10 / total > (done - 1) * 10 / total) {
      tell(byPercent.apply(done * 100 / total));
    }
  }

  /** Tells what is being done, or ends the import if the thread is interrupted. */
  public void tell(String work) {
    progress.accept(work);
    requireWanted();
  }

  void read(int done, int total) {
    step(percent -> "Reading the recordings: " + percent + "%", done, total);
  }

  private static void requireWanted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  private void add(String sentence, String place, String cause) {
    Matcher quoted = QUOTED.matcher(cause);
    String example = quoted.find() ? quoted.group() : place;
    Cause known =
        causes.putIfAbsent(quoted.replaceAll("").replaceAll("\\d+", ""), new Cause(sentence));
    if (known != null) {
      known.add(example);
    }
  }

  private static String printable(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_WARNING)).replaceAll("\\p{Cc}", " ");
  }
}
