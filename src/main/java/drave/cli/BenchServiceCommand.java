package drave.cli;

import drave.season.InvalidInputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code drave bench-service}. */
@Command(
    name = "bench-service",
    description =
        "Measures latency, intake and restart on a service of its own, with the demo's season, in a temporary folder.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class BenchServiceCommand implements Runnable {
  private static final int MOST_EVENTS = 5_000_000;

  @Option(names = "--amendments", paramLabel = "N", description = "How many to time (default: 30).")
  private int amendments = 30;

  @Option(
      names = "--events",
      paramLabel = "N",
      description = "How many tickets to send, and then restart on (default: 1000000).")
  private int events = 1_000_000;

  @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Overrides a setting.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    if (amendments < 1 || amendments > 2_000 || events < 10 || events > MOST_EVENTS) {
      throw new InvalidInputException(
          "",
          "the sizes are out of range",
          "give 1 to 2000 amendments, and 10 to " + MOST_EVENTS + " events");
    }
    PrintWriter out = spec.commandLine().getOut();
    KafkaOptions.quieten();
    try (var scratch = new Scratch();
        var bench =
            new ServiceBench(
                Path.of(System.getProperty("java.class.path")),
                scratch,
                DemoSeason.load(scratch, settings))) {
      out.println(
          "On "
              + Runtime.getRuntime().availableProcessors()
              + " cores, shared by the service, its broker and this sender:");
      bench.playToMidSeason();
      out.println(bench.latency(amendments));
      out.println(bench.intake(events));
      out.println(bench.restart());
    }
  }
}
