package sabia.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sabia.voice.VoiceInfo;
import sabia.voice.Voicebank;
import sabia.voice.catalog.ImportedVoices;
import sabia.voice.catalog.RecordingLabels;
import sabia.voice.label.SungNote;

@Command(
    name = "voices",
    description = "List, import or remove voices, or label recordings for one.")
final class VoicesCommand {
  private final CommandContext context;

  VoicesCommand(CommandContext context) {
    this.context = context;
  }

  @Command(description = "Print each voice's name, language, range, licence and credit.")
  void list() {
    VoiceOpener voiceOpener = new VoiceOpener(context);
    for (Voicebank bank : voiceOpener.openAll(voiceOpener.names().get(0), context::tell)) {
      VoiceInfo voice = bank.info();
      String range = SungNote.name(voice.lowestKey()) + "-" + SungNote.name(voice.highestKey());
      context
          .out()
          .println(
              String.join(
                  "\t", voice.name(), voice.language(), range, voice.licence(), voice.credit()));
    }
  }

  @Command(
      name = "import",
      description =
          "Make a voice of an UTAU bank, recordings with their words, or a Festival file.")
  void add(
      @Parameters(paramLabel = "PATH", description = "A folder, a zip or a .group file.")
          Path source,
      @Option(
              names = "--name",
              required = true,
              paramLabel = "NAME",
              description = "What to call it.")
          String name,
      @Option(names = "--lang", paramLabel = "TAG", description = "Its language, such as pt-BR.")
          @Nullable String language,
      @Option(
              names = "--colour",
              paramLabel = "NAME",
              description = "Which of an UTAU bank's colours to take; the report names them.")
          @Nullable String colour) {
    new ImportedVoices(context.folders())
        .add(source, name, language, colour, context::tell)
        .forEach(context.out()::println);
  }

  @Command(description = "Find the sounds and notes of recordings, and write labels for Praat.")
  void label(
      @Parameters(
              paramLabel = "FOLDER",
              description = "A folder or a zip of recordings, each with its lyric or score.")
          Path source,
      @Option(names = "--lang", paramLabel = "TAG", description = "The lyrics' language.")
          @Nullable String language,
      @Option(
              names = "-o",
              required = true,
              paramLabel = "OUT",
              description = "The folder for the .lab and .TextGrid files.")
          Path out) {
    RecordingLabels.write(context.folders(), source, language, out, context::tell)
        .forEach(context.out()::println);
  }

  @Command(description = "Remove an imported voice.")
  void remove(@Parameters(paramLabel = "NAME", description = "The voice.") String name) {
    new ImportedVoices(context.folders()).remove(name);
  }
}
