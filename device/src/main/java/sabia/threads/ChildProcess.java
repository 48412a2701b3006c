package sabia.threads;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import sabia.SabiaException;

/**
 * Heavy work in a Java process of its own, at the lowest priority. Its memory goes back when it
 * ends, and it ends if its parent does.
 */
public final class ChildProcess {
  private static final String NICE = "/usr/bin/nice";
  private static final String TOLD = "told ";
  private static final String FAILED = "failed ";

  private ChildProcess() {}

  /** What a child does. The class must be public, with a public constructor of no arguments. */
  public interface Job {
    /** A {@link SabiaException} reaches the parent with its sentence. */
    void run(List<String> arguments, Consumer<String> progress) throws Exception;
  }

  /**
   * Returns once the job is done, or throws a {@link SabiaException}. Interrupting the calling
   * thread does not stop it; an exception from {@code progress} does.
   */
  public static void run(
      Class<? extends Job> job, List<String> arguments, Consumer<String> progress) {
    boolean hasNice = Files.isExecutable(Path.of(NICE));
    run(hasNice ? List.of(NICE, "-n", "19") : List.of(), job, arguments, progress);
  }

  /** The same, at this process's own priority. */
  public static void runAsEqual(
      Class<? extends Job> job, List<String> arguments, Consumer<String> progress) {
    run(List.of(), job, arguments, progress);
  }

  private static void run(
      List<String> prefix, Class<?> job, List<String> arguments, Consumer<String> progress) {
    Process process;
    try {
      process =
          new ProcessBuilder(command(prefix, job, arguments)).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new SabiaException("Sabiá could not start Java again; free some memory.", e);
    }
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      OomKiller.offer(process.toHandle(), OomKiller.FIRST);
      String failure = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(TOLD)) {
          progress.accept(line.substring(TOLD.length()));
        } else if (line.startsWith(FAILED)) {
          failure = line.substring(FAILED.length());
        }
      }
      int status = process.onExit().join().exitValue();
      if (status != 0) {
        throw new SabiaException(
            failure.isEmpty()
                ? "Background work stopped with status " + status + "; free some memory."
                : failure);
      }
    } catch (IOException e) {
      throw new SabiaException("Background work was cut short; try again.", e);
    } finally {
      process.destroyForcibly();
    }
  }

  /** The child's side. The first argument names the job. */
  public static void main(String[] arguments) {
    PrintWriter parent = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    new Thread(ChildProcess::endWithParent, "sabia-orphan").start();
    int status = 1;
    try {
      Job job = Class.forName(arguments[0]).asSubclass(Job.class).getConstructor().newInstance();
      job.run(
          List.of(arguments).subList(1, arguments.length),
          sentence -> parent.println(TOLD + oneLine(sentence)));
      status = 0;
    } catch (SabiaException e) {
      parent.println(FAILED + oneLine(String.valueOf(e.getMessage())));
    } catch (OutOfMemoryError e) {
      parent.println(FAILED + "Sabiá ran out of memory; close other programs, and try again.");
    } catch (Exception e) {
      parent.println(FAILED + oneLine("Sabiá has a bug; please report " + e + "."));
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  private static List<String> command(List<String> prefix, Class<?> job, List<String> arguments) {
    List<String> command = new ArrayList<>(prefix);
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:MaxRAMPercentage=60",
            "-Dfile.encoding=UTF-8",
            "--add-exports=java.desktop/com.sun.media.sound=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            ChildProcess.class.getName(),
            job.getName()));
    command.addAll(arguments);
    return command;
  }

  /** Standard input is a pipe from the parent, and ends when the parent does, however it does. */
  private static void endWithParent() {
    try (FileInputStream in = new FileInputStream(FileDescriptor.in)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException broken) {
      // That is an end too.
    }
    Runtime.getRuntime().halt(1);
  }

  private static String oneLine(String sentence) {
    return sentence.replaceAll("\\R", " ");
  }
}
