package drave.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code drave serve} as a process of its own, for the benchmark and the failure tests. */
public final class ServiceProcess implements AutoCloseable {
  private static final Pattern READY =
      Pattern.compile("Drave is ready at (\\S+), with Kafka at (\\S+)\\R");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Process process;
  private final Path log;
  private final Thread orphanGuard;

  private ServiceProcess(Process process, Path log) {
    this.process = process;
    this.log = log;
    orphanGuard = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(orphanGuard);
  }

  /**
   * Starts it with this JVM's java and heap options, writing all its output to a file, and does not
   * wait.
   */
  public static ServiceProcess start(Path jar, Path log, List<String> arguments) {
    return start(jar, log, arguments, Map.of());
  }

  /** The same, with these variables added to its environment. */
  public static ServiceProcess start(
      Path jar, Path log, List<String> arguments, Map<String, String> variables) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-XX:") || option.startsWith("-Xm"))
        .forEach(command::add);
    command.addAll(List.of("-jar", jar.toString(), "serve"));
    command.addAll(arguments);
    var builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(variables);
    try {
      return new ServiceProcess(builder.start(), log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until it is ready. */
  public String url() {
    return ready().group(1);
  }

  /** Waits until it is ready. */
  public String kafka() {
    return ready().group(2);
  }

  public Process process() {
    return process;
  }

  public String output() {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Matcher ready() {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      boolean alive = process.isAlive();
      Matcher ready = READY.matcher(output());
      if (ready.find()) {
        return ready;
      }
      if (!alive || System.nanoTime() - deadline > 0) {
        throw new IllegalStateException("the service did not start:\n" + output());
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  /** Kills it as {@code kill -9} does, and waits until it is gone. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
    Runtime.getRuntime().removeShutdownHook(orphanGuard);
  }
}
