package drave.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.event.Export;
import drave.season.Spelling;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The {@code export} field of an event that Drave made from a row of a table. */
final class ExportJson {
  private static final int FORMAT = 1;

  private ExportJson() {}

  /** Null also for a field of that name that is the sender's own. */
  static @Nullable Export read(EventFields data) {
    if (!data.get("export").has("format") || !data.get("export").has("through")) {
      return null;
    }
    EventFields export = data.within("export");
    if (export.wholeNumber("format", FORMAT) != FORMAT) {
      throw data.invalid("data.export is in a format that this version of Drave does not read");
    }
    String scope = export.text("scope");
    return new Export(
        export.time("through"),
        export.time("received"),
        Arrays.stream(Export.Scope.values())
            .filter(known -> label(known).equals(scope))
            .findFirst()
            .orElseThrow(() -> data.invalid("data.export has no scope " + Spelling.quote(scope))));
  }

  static ObjectNode write(@Nullable Export export, ObjectNode data) {
    if (export != null) {
      data.putObject("export")
          .put("format", FORMAT)
          .put("through", export.through().toString())
          .put("received", export.received().toString())
          .put("scope", label(export.scope()));
    }
    return data;
  }

  private static String label(Export.Scope scope) {
    return scope.name().toLowerCase(Locale.ROOT);
  }
}
