package sabia.host.stage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sabia.files.Folders;
import sabia.host.settings.Settings;
import sabia.library.LibraryContents;
import sabia.voice.Voicebank;

/**
 * What the instrument was started with.
 *
 * @param settingsFile may not exist yet
 * @param library as it was at the start; null if one song was named instead
 * @param voices opens every voice afresh, and tells its argument of each that fails
 * @param log takes whole sentences, from any thread but the audio thread
 */
public record StageSetup(
    Folders folders,
    Path settingsFile,
    Settings settings,
    @Nullable LibraryContents library,
    Function<Consumer<String>, List<Voicebank>> voices,
    Consumer<String> log) {}
