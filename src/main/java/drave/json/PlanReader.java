package drave.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Days;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the plan document. Unknown fields are skipped, so that the document can grow. */
final class PlanReader {
  private final String source;
  private final JsonParser in;

  /** Each list's lines become records as they pass, so that no tree of the plan is ever built. */
  private final Map<String, Function<Fields, Object>> lineReaders =
      Map.ofEntries(
          Map.entry("steps", line -> new Days(line.day("first_day"), line.day("last_day"))),
          Map.entry(
              "opening.standing",
              line ->
                  new Opening.Standing(
                      line.text("block"),
                      line.text("pattern"),
                      line.text("product"),
                      line.number("volume_m3"))),
          Map.entry(
              "opening.stock",
              line ->
                  new Opening.Stock(
                      line.text("site"), line.text("product"), line.number("quantity"))),
          Map.entry(
              "opening.arrivals",
              line ->
                  new Opening.Arrival(
                      line.text("site"),
                      line.text("product"),
                      line.day("day"),
                      line.number("quantity"))),
          Map.entry(
              "opening.served",
              line -> new Opening.Served(line.text("block"), line.text("pile"), line.text("to"))),
          Map.entry(
              "opening.progress.cut",
              line -> new Opening.Cut(line.text("block"), line.number("volume_m3"))),
          Map.entry(
              "opening.progress.hauled",
              line ->
                  new Opening.Hauled(
                      line.text("block"),
                      line.text("pile"),
                      line.text("to"),
                      line.number("volume_m3"))),
          Map.entry(
              "harvests",
              line ->
                  new Plan.Harvest(
                      line.count("step"),
                      line.text("block"),
                      line.text("pattern"),
                      line.number("volume_m3"))),
          Map.entry("hauls", PlanReader::haul),
          Map.entry(
              "processing",
              line ->
                  new Plan.Processing(
                      line.count("step"),
                      line.text("site"),
                      line.text("process"),
                      line.number("quantity"))),
          Map.entry(
              "sales",
              line ->
                  new Plan.Sale(
                      line.count("step"),
                      line.text("site"),
                      line.text("product"),
                      line.number("quantity"))),
          Map.entry(
              "limits",
              line ->
                  new Plan.LimitUse(
                      line.text("limit"),
                      line.numberOr("planned", 0),
                      line.numberOr("shortfall", 0),
                      line.numberOr("marginal_value", 0))));

  PlanReader(String source, JsonParser in) {
    this.source = source;
    this.in = in;
  }

  Plan read() throws IOException {
    if (in.nextToken() != JsonToken.START_OBJECT) {
      throw new InvalidInputException(
          source, "it is not a plan document", "write one with drave plan --json");
    }
    Fields plan = object("");
    Fields value = plan.object("value");
    Plan read =
        new Plan(
            plan.text("season"),
            plan.has("revision") ? plan.count("revision") : 0,
            plan.list("steps", Days.class),
            opening(plan.object("opening")),
            plan.list("harvests", Plan.Harvest.class),
            plan.list("hauls", Plan.Haul.class),
            plan.list("processing", Plan.Processing.class),
            plan.list("sales", Plan.Sale.class),
            plan.list("limits", Plan.LimitUse.class),
            new Plan.Value(
                value.number("net"),
                value.numberOr("penalty", 0),
                value.numberOr("change_cost", 0),
                value.has("bound") ? value.number("bound") : null));
    requireSteps(read, plan);
    return read;
  }

  private static Plan.Haul haul(Fields line) {
    return new Plan.Haul(
        line.count("step"),
        line.text("from"),
        line.text("to"),
        line.text("mode"),
        line.has("pile") ? line.text("pile") : null,
        line.numberOr("loads", 0),
        line.object("products").numbers());
  }

  private static Opening opening(Fields opening) {
    Fields progress = opening.has("progress") ? opening.object("progress") : null;
    return new Opening(
        opening.list("standing", Opening.Standing.class),
        opening.list("stock", Opening.Stock.class),
        opening.list("arrivals", Opening.Arrival.class),
        opening.list("served", Opening.Served.class),
        opening.has("done") ? opening.object("done").numbers() : Map.of(),
        progress == null
            ? null
            : new Opening.Progress(
                progress.list("cut", Opening.Cut.class),
                progress.list("hauled", Opening.Hauled.class)));
  }

  /** Whoever is handed a plan may rely on its steps, and index them by any line's step. */
  private static void requireSteps(Plan plan, Fields document) {
    List<Days> steps = plan.steps();
    if (steps.isEmpty()) {
      throw document.wrong("steps", "is missing or empty");
    }
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).length() == 0
          || (i > 0 && !steps.get(i - 1).end().equals(steps.get(i).first()))) {
        throw document.wrong(
            "steps[" + i + "]", "must be one day or more, right after the step before");
      }
    }
    requireStep(document, "harvests", plan.harvests().stream().mapToInt(Plan.Harvest::step), steps);
    requireStep(document, "hauls", plan.hauls().stream().mapToInt(Plan.Haul::step), steps);
    requireStep(
        document, "processing", plan.processing().stream().mapToInt(Plan.Processing::step), steps);
    requireStep(document, "sales", plan.sales().stream().mapToInt(Plan.Sale::step), steps);
  }

  private static void requireStep(Fields document, String list, IntStream used, List<Days> steps) {
    int last = used.max().orElse(0);
    if (last >= steps.size()) {
      throw document.wrong(list, "names step " + last + ", but the last is " + (steps.size() - 1));
    }
  }

  private Fields object(String path) throws IOException {
    Fields fields = new Fields(source, path);
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = in.currentName();
      JsonToken token = in.nextToken();
      switch (token) {
        case START_OBJECT -> fields.put(name, object(fields.pathOf(name)));
        case START_ARRAY -> fields.put(name, lines(fields.pathOf(name)));
        case VALUE_STRING -> fields.put(name, in.getText().intern());
        case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> fields.put(name, in.getDoubleValue());
        case VALUE_NULL -> {}
        default -> fields.put(name, token);
      }
      if (path.isEmpty()
          && name.equals("format_version")
          && fields.count(name) > PlanJson.FORMAT_VERSION) {
        throw new InvalidInputException(
            source,
            "the plan is in format " + fields.count(name) + ", which this Drave does not read",
            "use a later release");
      }
    }
    return fields;
  }

  private List<Object> lines(String path) throws IOException {
    Function<Fields, Object> reader = lineReaders.get(path);
    List<Object> lines = new ArrayList<>();
    if (reader == null) {
      in.skipChildren();
      return lines;
    }
    while (in.nextToken() != JsonToken.END_ARRAY) {
      String at = path + "[" + lines.size() + "]";
      if (in.currentToken() != JsonToken.START_OBJECT) {
        throw new InvalidInputException(source, at + " must be an object", "");
      }
      lines.add(reader.apply(object(at)));
    }
    return lines;
  }

  /** One object's fields, with errors that say where it is. */
  private static final class Fields {
    private final String source;
    private final String path;
    private final Map<String, Object> values = new LinkedHashMap<>();

    Fields(String source, String path) {
      this.source = source;
      this.path = path;
    }

    void put(String name, Object value) {
      values.put(name, value);
    }

    boolean has(String name) {
      return values.containsKey(name);
    }

    String text(String name) {
      return get(name, String.class, "text");
    }

    Fields object(String name) {
      return get(name, Fields.class, "an object");
    }

    double number(String name) {
      double number = get(name, Double.class, "a number");
      if (!Double.isFinite(number)) {
        throw wrong(name, "is too large");
      }
      return number;
    }

    double numberOr(String name, double ifAbsent) {
      return has(name) ? number(name) : ifAbsent;
    }

    int count(String name) {
      double number = number(name);
      if (number < 0 || number != (int) number) {
        throw wrong(name, "must be a whole number, zero or more");
      }
      return (int) number;
    }

    LocalDate day(String name) {
      try {
        return LocalDate.parse(text(name));
      } catch (DateTimeException e) {
        throw wrong(name, "must be a day like 2026-06-01");
      }
    }

    Map<String, Double> numbers() {
      Map<String, Double> numbers = new LinkedHashMap<>();
      values.keySet().forEach(name -> numbers.put(name, number(name)));
      return Collections.unmodifiableMap(numbers);
    }

    <T> List<T> list(String name, Class<T> line) {
      List<?> lines = has(name) ? get(name, List.class, "a list") : List.of();
      return lines.stream().map(line::cast).toList();
    }

    String pathOf(String name) {
      return path.isEmpty() ? name : path + "." + name;
    }

    InvalidInputException wrong(String name, String what) {
      return new InvalidInputException(
          source, "the plan's " + Spelling.quote(pathOf(name)) + " " + what, "");
    }

    private <T> T get(String name, Class<T> type, String typeName) {
      Object value = values.get(name);
      if (!type.isInstance(value)) {
        throw wrong(name, value == null ? "is missing" : "must be " + typeName);
      }
      return type.cast(value);
    }
  }
}
