package drave.files.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One table to write, as a CSV file or as a sheet.
 *
 * @param rows cells that are null for a blank, a Number, a LocalDate, or anything else for its text
 */
public record Page(
    String name, List<String> header, List<? extends List<? extends @Nullable Object>> rows) {}
