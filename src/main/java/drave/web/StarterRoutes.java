package drave.web;

import drave.files.SeasonWriter;
import drave.files.tables.SeasonGuide;
import drave.web.access.Needs;
import drave.web.access.Role;
import drave.wording.Language;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** What {@code drave init} writes, for someone who has only a browser. */
@Path("/api/starter.xlsx")
public class StarterRoutes {
  @GET
  @Needs(Role.VIEWER)
  @Operation(
      summary = "A starter workbook: a small season to type over, with a guide to every column")
  public Response starter(@QueryParam("language") @Nullable String language) throws IOException {
    boolean french = Query.language(language) == Language.FR;
    var writer =
        new SeasonWriter(SeasonGuide.starter(LocalDate.now(ZoneId.systemDefault())), french);
    return Answers.workbook(french ? "saison" : "season", writer::writeWorkbook);
  }
}
