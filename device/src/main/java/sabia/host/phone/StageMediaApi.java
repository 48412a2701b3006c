package sabia.host.phone;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import sabia.files.Folders;
import sabia.host.band.BackingsAndTakes;
import sabia.take.TakeFolder;
import sabia.voice.catalog.ImportedVoices;
import sabia.web.instrument.MediaApi;
import sabia.web.instrument.VoiceImport;

/** Backings, takes and child processes, as the page sees them. */
record StageMediaApi(StageInstrumentApi api, BackingsAndTakes backings, Folders folders)
    implements MediaApi {
  @Override
  public String backing() {
    return backings.backing().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public TakeFolder takes() {
    return backings.takes();
  }

  @Override
  public List<String> render(String songId, Path file, boolean apart, Runnable pulse) {
    return backings.render(songId, file, apart, pulse);
  }

  @Override
  public List<String> importVoice(VoiceImport wanted, Consumer<String> progress) {
    List<String> report = ImportJob.add(folders, wanted, progress);
    reloadVoices();
    return report;
  }

  @Override
  public void removeVoice(String name) {
    new ImportedVoices(folders).remove(name);
    reloadVoices();
    api.forgetVoice(name);
  }

  @Override
  public void reloadVoices() {
    api.reloadVoices();
  }
}
