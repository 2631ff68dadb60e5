package drave.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.event.Fact;
import drave.season.Tables;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes an event's data, leaving out what has its default. */
final class FactWriter {
  private final ObjectNode data = Json.object();

  private FactWriter() {}

  static ObjectNode write(Fact fact, int revision) {
    var writer = new FactWriter();
    List<String> fields = EventJson.keyFields(fact.type());
    List<String> key = fact.key();
    for (int i = 0; i < fields.size(); i++) {
      writer.text(fields.get(i), key.get(i));
    }
    writer.details(fact);
    return revision == 1 ? writer.data : writer.data.put("revision", revision);
  }

  private void details(Fact fact) {
    if (fact instanceof Fact.Ticket ticket) {
      ticket(ticket);
    } else if (fact instanceof Fact.HarvestReport report) {
      text("pattern", report.pattern());
      number("area_ha", report.areaHa());
      amounts("volumes_m3", report.volumesM3());
    } else if (fact instanceof Fact.Stems stems) {
      StemsJson.write(stems, data);
    } else if (fact instanceof Fact.BlockFinished finished) {
      flag("hauled_out", finished.hauledOut());
    } else if (fact instanceof Fact.StockCount count) {
      count(count);
    } else if (fact instanceof Fact.ProcessReport report) {
      data.put("process", report.process()).put("quantity", report.quantity());
    } else if (fact instanceof Fact.SaleReport report) {
      data.put("product", report.product()).put("quantity", report.quantity());
    } else if (fact instanceof Fact.Amendment amendment) {
      text("note", amendment.note());
      tables("remove", amendment.remove());
      tables("put", amendment.put());
    } else {
      flag("void", fact instanceof Fact.Voided);
    }
  }

  private void ticket(Fact.Ticket ticket) {
    text("from", ticket.from());
    text("pile", ticket.pile());
    text("product", ticket.product());
    number(ticket.product() == null ? "volume_m3" : "quantity", ticket.quantity());
    number("net_kg", ticket.netKg());
    text("mode", ticket.mode());
    number("length_cm", ticket.lengthCm());
    text("loaded_at", Objects.toString(ticket.loadedAt(), ""));
    flag("exception", ticket.exception());
  }

  private void count(Fact.StockCount count) {
    if (!count.piles().isEmpty() || count.products().isEmpty()) {
      amounts("piles", count.piles());
    }
    if (!count.products().isEmpty()) {
      amounts("products", count.products());
    }
  }

  private void text(String field, @Nullable String value) {
    if (value != null && !value.isEmpty()) {
      data.put(field, value);
    }
  }

  private void number(String field, @Nullable Double value) {
    if (value != null) {
      data.put(field, value);
    }
  }

  private void flag(String field, boolean value) {
    if (value) {
      data.put(field, true);
    }
  }

  private void amounts(String field, Map<String, Double> amounts) {
    amounts.forEach(data.putObject(field)::put);
  }

  private void tables(String field, Tables tables) {
    if (!tables.isEmpty()) {
      data.set(field, TablesJson.write(tables));
    }
  }
}
