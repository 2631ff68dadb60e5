package drave.study.input;

import static java.util.Objects.requireNonNull;

import drave.files.SeasonFiles;
import drave.files.input.Input;
import drave.files.input.ReadOptions;
import drave.json.Json;
import drave.json.PlanJson;
import drave.plan.Plan;
import drave.season.InvalidInputException;
import drave.season.Problem;
import drave.season.Season;
import drave.season.Spelling;
import drave.season.Table;
import drave.season.Tables;
import drave.study.Appraisal;
import drave.study.Appraiser;
import drave.study.ManualPlan;
import drave.study.Outset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One side of a comparison as a user names it: parts joined by +, each a season, a scenario, a plan
 * document, a manual plan, or one of the words "optimum" and "usual".
 */
public final class Candidate {
  private static final String OPTIMUM = "optimum";
  private static final String USUAL = "usual";

  private final ReadOptions options;
  private final Consumer<Problem> warnings;
  private final List<String> names = new ArrayList<>();
  private final List<Path> scenarios = new ArrayList<>();
  private @Nullable Path season;
  private @Nullable Path seasonBesidePlan;
  private @Nullable Maker maker;

  private interface Maker {
    Appraisal make(Appraiser appraiser, String name, Outset outset);
  }

  /**
   * Tells what each part is.
   *
   * @throws InvalidInputException if one is none of these things
   */
  public Candidate(String text, ReadOptions options, Consumer<Problem> warnings) {
    this.options = options;
    this.warnings = warnings;
    parts(text).forEach(this::add);
  }

  /** A file whose own name has a + is one part. */
  public static Stream<String> parts(String text) {
    return Files.exists(Path.of(text)) ? Stream.of(text) : Arrays.stream(text.split("\\+", -1));
  }

  /** The season that it names, or that a study exported beside its plan. */
  public Optional<Path> season() {
    return Optional.ofNullable(season != null ? season : seasonBesidePlan);
  }

  public Tables changes(Season over) {
    return scenarios.stream()
        .map(path -> StudyFolder.readChanges(path, over, options, warnings))
        .reduce(Tables.EMPTY, Tables::put);
  }

  public Appraisal appraise(Appraiser appraiser, Outset outset) {
    String name = String.join(" + ", names);
    return maker == null
        ? appraiser.optimum(name, outset, null)
        : maker.make(appraiser, name, outset);
  }

  private void add(String part) {
    Path path = Path.of(part);
    String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    if (part.equals(OPTIMUM)) {
      madeBy(part, (appraiser, title, outset) -> appraiser.optimum(title, outset, null));
    } else if (part.equals(USUAL)) {
      madeBy(part, Appraiser::usual);
    } else if (part.isEmpty() || !Files.exists(path)) {
      throw new InvalidInputException(
          "",
          "no file or folder " + Spelling.quote(part),
          "name one, or write 'optimum' or 'usual'");
    } else if (isPlan(path)) {
      Plan plan = PlanJson.read(path);
      madeBy(part, (appraiser, title, outset) -> Appraisal.ofGiven(title, outset.season(), plan));
      if (Files.isDirectory(path.resolveSibling("season"))) {
        seasonBesidePlan = path.resolveSibling("season");
        name = requireNonNull(path.toAbsolutePath().getParent()).getFileName() + "/" + name;
      }
    } else if (ManualPlanFile.isOne(path, options)) {
      ManualPlan manual = ManualPlanFile.read(path, options, warnings);
      madeBy(part, (appraiser, title, outset) -> appraiser.manual(title, outset, manual));
    } else if (season == null && isSeason(path)) {
      season = path;
    } else {
      scenarios.add(path);
    }
    names.add(name);
  }

  private void madeBy(String part, Maker how) {
    if (maker != null) {
      throw new InvalidInputException(
          part,
          "this side already has its plan",
          "join one plan or method with any number of scenarios");
    }
    maker = how;
  }

  private static boolean isPlan(Path path) {
    if (!Files.isRegularFile(path) || !path.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return false;
    }
    try {
      return Json.parse(path.toString(), Files.readAllBytes(path)).has("steps");
    } catch (IOException e) {
      throw Input.unreadable(path.toString(), e);
    }
  }

  private boolean isSeason(Path path) {
    Tables tables = SeasonFiles.read(path, options).tables();
    return !tables.rows(Table.PRODUCTS).isEmpty()
        && tables.rows(Table.SETTINGS).stream().anyMatch(row -> row.get("setting").equals("id"));
  }
}
