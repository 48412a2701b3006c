package sabia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import sabia.SabiaException;
import sabia.files.Folders;

/** The {@code sabia} command. */
@Command(name = "sabia", description = "A keyboard instrument that sings words.")
public final class Main {
  private static final int FAILED = 1;
  private static final int MISUSED = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] arguments) {
    Folders folders = Folders.of(System.getenv());
    System.exit(
        run(
            new CommandContext(folders, utf8(FileDescriptor.out), utf8(FileDescriptor.err)),
            arguments));
  }

  /** Returns the exit status. */
  static int run(CommandContext context, String... arguments) {
    // Every moment before the first note counts, and picocli is slow to study a command.
    boolean playing = arguments.length > 0 && arguments[0].equals("play");
    PlayCommand play = new PlayCommand(context);
    if (playing) {
      play.begin();
    }
    CommandLine line = new CommandLine(new Main()).addSubcommand(play);
    if (!playing) {
      line.addSubcommand(new DemoCommand(context))
          .addSubcommand(new RenderCommand(context))
          .addSubcommand(new PhonemesCommand(context))
          .addSubcommand(
              new CommandLine(new SongsCommand(context))
                  .addSubcommand(new BackingCommand(context))
                  .addSubcommand(new MelodyCommand(context)))
          .addSubcommand(new SetListsCommand(context))
          .addSubcommand(new VoicesCommand(context))
          .addSubcommand(new StylesCommand(context))
          .addSubcommand(new SetupCommand(context))
          .addSubcommand(new DoctorCommand(context))
          .addSubcommand(new BenchCommand(context));
    }
    // A song may be called "@home.txt".
    line.setExpandAtFiles(false)
        .setOut(context.out())
        .setErr(context.err())
        .setParameterExceptionHandler((e, all) -> misused(e, context))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, context));
    int status;
    try {
      status = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (VirtualMachineError | LinkageError e) {
      // Left to the JVM, this would end the main thread alone and leave the others running.
      status = failed(e, context);
    }
    if (status == 0 && context.out().checkError()) {
      context.tell("The output could not all be written; check where it is sent.");
      return FAILED;
    }
    return status;
  }

  private static int misused(ParameterException e, CommandContext context) {
    List<String> guesses =
        e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
    String cure =
        guesses.isEmpty()
            ? "see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'."
            : "did you mean " + guesses.get(0) + "?";
    context.tell(
        String.valueOf(e.getMessage()).replaceAll(" (at|from) index \\d+", "") + "; " + cure);
    return MISUSED;
  }

  private static int failed(Throwable e, CommandContext context) {
    if (e instanceof SabiaException) {
      context.tell(String.valueOf(e.getMessage()));
    } else if (e instanceof InvalidPathException || e instanceof UncheckedIOException) {
      context.tell("A file could not be used (" + e.getMessage() + "); check its name and folder.");
    } else if (e instanceof OutOfMemoryError) {
      context.tell("Sabiá ran out of memory; close other programs, or try a shorter song.");
    } else {
      StackTraceElement[] trace = e.getStackTrace();
      context.tell(
          "Sabiá has a bug; please report "
              + e
              + (trace.length > 0 ? " in " + trace[0] : "")
              + ".");
    }
    return FAILED;
  }

  /** IPA and accents must come out the same in any locale. */
  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
  }
}
