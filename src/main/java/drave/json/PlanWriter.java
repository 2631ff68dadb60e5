package drave.json;

import com.fasterxml.jackson.core.JsonGenerator;
import drave.plan.Opening;
import drave.plan.Plan;
import drave.season.Days;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the plan document. */
final class PlanWriter {
  private static final int DECIMALS = 6;
  private static final double UNITS = 1e6;

  /** Beyond this a double has no digits to spare for rounding. */
  private static final double LARGEST_ROUNDED = 1e9;

  private final JsonGenerator out;

  private interface FieldWriter<T> {
    void write(T line) throws IOException;
  }

  PlanWriter(JsonGenerator out) {
    this.out = out;
  }

  void write(Plan plan) throws IOException {
    out.writeStartObject();
    out.writeNumberField("format_version", PlanJson.FORMAT_VERSION);
    text("season", plan.season());
    out.writeNumberField("revision", plan.revision());
    list("steps", plan.steps(), this::step);
    opening(plan.opening());
    list("harvests", plan.harvests(), this::harvest);
    list("hauls", plan.hauls(), this::haul);
    list("processing", plan.processing(), this::processing);
    list("sales", plan.sales(), this::sale);
    list("limits", plan.limits(), this::limit);
    value(plan.value());
    out.writeEndObject();
  }

  private void step(Days step) throws IOException {
    text("first_day", step.first().toString());
    text("last_day", step.last().toString());
  }

  private void opening(Opening opening) throws IOException {
    out.writeObjectFieldStart("opening");
    list(
        "standing",
        opening.standing(),
        line -> {
          text("block", line.block());
          text("pattern", line.pattern());
          text("product", line.product());
          quantity("volume_m3", line.volumeM3());
        });
    list(
        "stock",
        opening.stock(),
        line -> {
          text("site", line.site());
          text("product", line.product());
          quantity("quantity", line.quantity());
        });
    list(
        "arrivals",
        opening.arrivals(),
        line -> {
          text("site", line.site());
          text("product", line.product());
          text("day", line.day().toString());
          quantity("quantity", line.quantity());
        });
    list(
        "served",
        opening.served(),
        line -> {
          text("block", line.block());
          text("pile", line.pile());
          text("to", line.to());
        });
    quantities("done", opening.done());
    Opening.Progress progress = opening.progress();
    if (progress != null) {
      progress(progress);
    }
    out.writeEndObject();
  }

  private void progress(Opening.Progress progress) throws IOException {
    out.writeObjectFieldStart("progress");
    list(
        "cut",
        progress.cut(),
        line -> {
          text("block", line.block());
          quantity("volume_m3", line.volumeM3());
        });
    list(
        "hauled",
        progress.hauled(),
        line -> {
          text("block", line.block());
          text("pile", line.pile());
          text("to", line.to());
          quantity("volume_m3", line.volumeM3());
        });
    out.writeEndObject();
  }

  private void harvest(Plan.Harvest line) throws IOException {
    out.writeNumberField("step", line.step());
    text("block", line.block());
    text("pattern", line.pattern());
    quantity("volume_m3", line.volumeM3());
  }

  private void haul(Plan.Haul line) throws IOException {
    out.writeNumberField("step", line.step());
    text("from", line.from());
    text("to", line.to());
    text("mode", line.mode());
    text("pile", line.pile());
    quantity("loads", line.loads());
    quantities("products", line.products());
  }

  private void processing(Plan.Processing line) throws IOException {
    out.writeNumberField("step", line.step());
    text("site", line.site());
    text("process", line.process());
    quantity("quantity", line.quantity());
  }

  private void sale(Plan.Sale line) throws IOException {
    out.writeNumberField("step", line.step());
    text("site", line.site());
    text("product", line.product());
    quantity("quantity", line.quantity());
  }

  private void limit(Plan.LimitUse line) throws IOException {
    text("limit", line.limit());
    quantity("planned", line.planned());
    quantity("shortfall", line.shortfall());
    exact("marginal_value", line.marginalValue());
  }

  private void value(Plan.Value value) throws IOException {
    out.writeObjectFieldStart("value");
    exact("net", value.net());
    exact("penalty", value.penalty());
    exact("change_cost", value.changeCost());
    exact("bound", value.bound());
    exact("objective", value.objective());
    exact("gap", value.gap());
    out.writeEndObject();
  }

  private <T> void list(String name, List<T> lines, FieldWriter<T> fields) throws IOException {
    out.writeArrayFieldStart(name);
    for (T line : lines) {
      out.writeStartObject();
      fields.write(line);
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private void quantities(String name, Map<String, Double> byName) throws IOException {
    out.writeObjectFieldStart(name);
    for (var entry : byName.entrySet()) {
      quantity(entry.getKey(), entry.getValue());
    }
    out.writeEndObject();
  }

  private void text(String name, @Nullable String text) throws IOException {
    out.writeStringField(name, text);
  }

  private void quantity(String name, double quantity) throws IOException {
    if (Math.abs(quantity) < LARGEST_ROUNDED) {
      plain(name, BigDecimal.valueOf(Math.round(quantity * UNITS), DECIMALS));
    } else {
      exact(name, quantity);
    }
  }

  private void exact(String name, @Nullable Double number) throws IOException {
    if (number == null || !Double.isFinite(number)) {
      out.writeNullField(name);
    } else {
      plain(name, BigDecimal.valueOf(number));
    }
  }

  private void plain(String name, BigDecimal number) throws IOException {
    out.writeFieldName(name);
    out.writeNumber(number.stripTrailingZeros().toPlainString());
  }
}
