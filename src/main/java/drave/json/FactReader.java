package drave.json;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import drave.event.EventType;
import drave.event.Fact;
import drave.season.InvalidInputException;
import drave.season.Spelling;
import drave.season.Table;
import drave.season.Tables;
import java.util.List;

/** Reads an event's data. Fields that it does not know are the sender's own, and are ignored. */
final class FactReader {
  private final EventFields data;

  FactReader(EventFields data) {
    this.data = data;
  }

  Fact read(EventType type) {
    if (data.flag("void")) {
      return new Fact.Voided(type, key(type));
    }
    return switch (type) {
      case LOAD_SCALED -> ticket();
      case HARVEST_REPORTED -> harvest();
      case STEMS_HARVESTED -> StemsJson.read(data);
      case BLOCK_FINISHED -> new Fact.BlockFinished(data.name("block"), data.flag("hauled_out"));
      case STOCK_COUNTED -> count();
      case PROCESS_REPORTED ->
          new Fact.ProcessReport(
              data.name("site"),
              data.text("report"),
              data.name("process"),
              data.amount("quantity"));
      case SALE_REPORTED ->
          new Fact.SaleReport(
              data.name("site"),
              data.text("report"),
              data.name("product"),
              data.amount("quantity"));
      case SEASON_AMENDED -> amendment();
    };
  }

  private List<String> key(EventType type) {
    if (type == EventType.SEASON_AMENDED) {
      throw data.invalid("an amendment cannot be voided; send another that undoes it");
    }
    if (type == EventType.STEMS_HARVESTED) {
      throw data.invalid(
          "stems cannot be voided; send them under a higher revision to move them to another block");
    }
    return EventJson.keyFields(type).stream()
        .map(field -> field.equals("scale") ? scale() : data.text(field))
        .toList();
  }

  private String scale() {
    return requireNonNullElse(data.nameOrNull("scale"), "");
  }

  private Fact ticket() {
    String pile = data.nameOrNull("pile");
    String product = data.nameOrNull("product");
    if (pile == null && product == null) {
      throw data.missing("pile", "product");
    }
    Double quantity = data.amountOrNull(data.has("volume_m3") ? "volume_m3" : "quantity");
    return new Fact.Ticket(
        data.name("to"),
        scale(),
        data.text("ticket"),
        data.name("from"),
        pile,
        product,
        quantity,
        quantity == null ? netKg() : null,
        data.nameOrNull("mode"),
        data.amountOrNull("length_cm"),
        data.has("loaded_at") ? data.time("loaded_at") : null,
        data.flag("exception"));
  }

  private double netKg() {
    if (data.has("net_kg")) {
      return data.amount("net_kg");
    }
    if (!data.has("gross_kg") && !data.has("tare_kg")) {
      throw data.missing("volume_m3", "quantity", "net_kg", "gross_kg");
    }
    double netKg = data.amount("gross_kg") - data.amount("tare_kg");
    if (netKg < 0) {
      throw data.invalid("data.tare_kg is above data.gross_kg; are the two swapped?");
    }
    return netKg;
  }

  private Fact harvest() {
    if (!data.has("volumes_m3")) {
      throw data.missing("volumes_m3");
    }
    return new Fact.HarvestReport(
        data.name("block"),
        data.text("report"),
        data.amounts("volumes_m3"),
        data.nameOrNull("pattern"),
        data.amountOrNull("area_ha"));
  }

  private Fact count() {
    if (!data.has("piles") && !data.has("products")) {
      throw data.missing("piles", "products");
    }
    return new Fact.StockCount(
        data.name("site"), data.text("count"), data.amounts("piles"), data.amounts("products"));
  }

  private Fact amendment() {
    // Ignoring a field here, say a table outside "put", would drop a change without a word.
    List<String> known = List.of("put", "remove", "note");
    for (String name : data.names()) {
      boolean slip =
          Table.named(name).isPresent() || Spelling.nearest(name, known.subList(0, 2)).isPresent();
      if (!known.contains(name)
          && data.get(name).isContainerNode()
          && (slip || !(data.has("put") || data.has("remove")))) {
        throw data.invalid(
            "an amendment has no field "
                + Spelling.quote(name)
                + "; its tables go under 'put' or 'remove'");
      }
    }
    JsonNode note = data.get("note");
    return new Fact.Amendment(
        tables("put"), tables("remove"), note.isTextual() ? note.asText() : null);
  }

  private Tables tables(String field) {
    try {
      return data.has(field) ? TablesJson.read(data.get(field), "data." + field) : Tables.EMPTY;
    } catch (InvalidInputException e) {
      throw data.invalid(e.problems().get(0).toString());
    }
  }
}
