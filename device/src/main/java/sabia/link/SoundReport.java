package sabia.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the sound process's devices stand.
 *
 * @param output the one that is playing, if any
 * @param keyboards the names of the open ports
 * @param faults what is wrong now, a sentence each
 * @param devices those that it was asked for, which a new host leaves as they are
 */
public record SoundReport(
    @Nullable String output,
    List<String> keyboards,
    List<String> faults,
    SoundCommand.@Nullable UseDevices devices) {
  public static final SoundReport NONE = new SoundReport(null, List.of(), List.of(), null);
}
