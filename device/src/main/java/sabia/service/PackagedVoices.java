package sabia.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import sabia.files.Folders;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;
import sabia.voice.catalog.StockVoices;

/** A step of {@code systemd/build-deb.sh}: the cache may also hold banks of older editions. */
final class PackagedVoices {
  private PackagedVoices() {}

  /** Copies this edition's banks to the folder named first, and credits them in the file next. */
  public static void main(String[] arguments) throws IOException {
    Folders folders = Folders.of(System.getenv());
    StringBuilder credits = new StringBuilder();
    for (String name : StockVoices.NAMES) {
      Path bank = StockVoices.ensureBuilt(name, folders, progress -> {});
      VoiceInfo voice = Voicebank.open(bank).info();
      Files.copy(bank, Path.of(arguments[0]).resolve(bank.getFileName()));
      credits.append(
          "%s%n  Licence: %s%n  %s%n"
              .formatted(bank.getFileName(), voice.licence(), voice.credit()));
    }
    Files.writeString(Path.of(arguments[1]), credits);
  }
}
