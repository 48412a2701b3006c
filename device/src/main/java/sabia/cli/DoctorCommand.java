package sabia.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import sabia.SabiaException;
import sabia.doctor.Doctor;
import sabia.doctor.Finding;
import sabia.host.settings.Settings;
import sabia.host.settings.SettingsReader;
import sabia.library.SongLibrary;
import sabia.voice.catalog.LearnedStyles;
import sabia.web.access.PageAddresses;
import sabia.web.access.QrCode;

@Command(name = "doctor", description = "Check the instrument, and say how to mend what is wrong.")
final class DoctorCommand implements Callable<Integer> {
  private final CommandContext context;
  private final List<Finding> findings = new ArrayList<>();

  DoctorCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public Integer call() {
    VoiceOpener voiceOpener = new VoiceOpener(context);
    Doctor.examine(settings(voiceOpener)).forEach(this::report);
    checkVoices(voiceOpener);
    checkSongs();
    showPage();
    long faults = findings.stream().filter(one -> one.level() == Finding.Level.FAULT).count();
    if (faults > 0) {
      throw new SabiaException("Sabiá is not ready to play; mend each line marked FAULT.");
    }
    return 0;
  }

  private Settings settings(VoiceOpener voiceOpener) {
    Path file = context.folders().home().resolve("settings.yaml");
    if (!Files.exists(file)) {
      report(Finding.ok("settings", "There is no " + file + ", so the defaults hold."));
      return Settings.DEFAULT;
    }
    Settings settings =
        SettingsReader.read(
            file,
            voiceOpener.names(),
            new LearnedStyles(context.folders()),
            fault -> report(Finding.fault("settings", fault)));
    if (findings.isEmpty()) {
      report(Finding.ok("settings", file + "."));
    }
    return settings;
  }

  private void checkVoices(VoiceOpener voiceOpener) {
    for (String name : voiceOpener.names()) {
      try {
        report(Finding.ok("voice", voiceOpener.open(name).info().name() + " is whole."));
      } catch (SabiaException e) {
        report(Finding.fault("voice", String.valueOf(e.getMessage())));
      }
    }
  }

  private void checkSongs() {
    Path home = context.folders().home();
    var library = new SongLibrary(context.folders()).list();
    library.faults().forEach(fault -> report(Finding.fault("songs", fault)));
    report(
        library.songs().isEmpty()
            ? Finding.fault("songs", "There are none: add one with 'sabia songs add FILE'.")
            : Finding.ok("songs", library.songs().size() + " in " + home + "."));
    if (!Files.isWritable(home)) {
      report(Finding.note("songs", home + " is read-only: make it writable to keep any change."));
    }
    if (context.folders().debianFile("usr/bin/espeak-ng").isEmpty()) {
      report(Finding.note("songs", "New lyrics cannot be pronounced: install espeak-ng."));
    }
  }

  private void showPage() {
    List<String> addresses = PageAddresses.of(PlayCommand.USUAL_PORT);
    context.out().println("\nThe phone page, while Sabiá plays: " + String.join(" or ", addresses));
    QrCode.text(addresses.get(0)).forEach(context.out()::println);
  }

  private void report(Finding finding) {
    findings.add(finding);
    context.out().println(finding.line());
  }
}
