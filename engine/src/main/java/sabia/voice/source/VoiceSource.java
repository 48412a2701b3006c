package sabia.voice.source;

import java.util.Optional;

/** A kind of recordings that a voice can be made of. {@link VoiceSources} lists them. */
interface VoiceSource {
  /** Nothing if the files are not of this kind. */
  Optional<VoiceMaterial> read(FileTree tree, AliasTables tables, ImportLog log);
}
