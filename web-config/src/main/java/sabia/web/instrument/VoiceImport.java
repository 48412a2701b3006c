package sabia.web.instrument;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A voice to build from a file or a folder.
 *
 * @param colour of an UTAU bank; null for its usual one
 * @param replace whether it takes the place of any voice of that name, once it is whole
 */
public record VoiceImport(
    Path source,
    String name,
    @Nullable String language,
    @Nullable String colour,
    boolean replace) {}
