package drave.web;

import drave.replanning.SeasonState;
import drave.season.Days;
import drave.season.Season;
import drave.web.access.Needs;
import drave.web.access.Role;
import drave.web.board.Hauling;
import drave.web.board.Keywords;
import drave.web.board.Paged;
import drave.web.board.Week;
import drave.web.board.WeekFilter;
import drave.web.board.WeekLine;
import drave.web.board.WeekWorkbook;
import drave.wording.Language;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** A calendar week's dispatch list. */
@Path("/api/seasons/{id}")
public class WeekRoutes {
  private final Api api;
  private final Digests digests;

  WeekRoutes(Api api, Digests digests) {
    this.api = api;
    this.digests = digests;
  }

  /** Which week, and which of its lines. */
  public static class Wanted {
    @QueryParam("day")
    @Nullable String day;

    @QueryParam("by")
    @Nullable String by;

    @QueryParam("from")
    @Nullable String from;

    @QueryParam("to")
    @Nullable String to;

    @QueryParam("q")
    @Nullable String search;

    @QueryParam("changed")
    @Nullable String changed;
  }

  /** A week's lines; {@code nextHaul} is the first later day on which the plan hauls anything. */
  record WeekList(
      int revision,
      LocalDate today,
      LocalDate firstDay,
      LocalDate lastDay,
      @Nullable LocalDate nextHaul,
      Paged<WeekLine> lines) {}

  private record Found(
      Season season, Hauling inForce, LocalDate today, Days week, List<WeekLine> lines) {}

  @GET
  @Needs(Role.VIEWER)
  @Path("week")
  @Operation(
      summary = "A week's hauls: planned, delivered and left, and what the last revision changed")
  public Response week(
      @PathParam("id") String id,
      @BeanParam Wanted wanted,
      @QueryParam("offset") @Nullable String offset,
      @QueryParam("limit") @Nullable String limit,
      @Context Request request) {
    Found found = find(api.season(id), wanted);
    LocalDate next =
        found.inForce.trips().stream()
            .filter(trip -> trip.lastDay().isAfter(found.week.last()))
            .map(trip -> Collections.max(List.of(trip.firstDay(), found.week.end())))
            .findFirst()
            .orElse(null);
    return Answers.document(
        request,
        new WeekList(
            found.inForce.revision(),
            found.today,
            found.week.first(),
            found.week.last(),
            next,
            Query.page(found.lines, offset, limit)));
  }

  @GET
  @Needs(Role.VIEWER)
  @Path("week.xlsx")
  @Operation(summary = "The same lines, all of them, as an Excel workbook")
  public Response workbook(
      @PathParam("id") String id,
      @BeanParam Wanted wanted,
      @QueryParam("language") @Nullable String tag)
      throws IOException {
    Language language = Query.language(tag);
    Found found = find(api.season(id), wanted);
    var workbook =
        new WeekWorkbook(found.season, found.inForce.revision(), found.week, found.lines);
    return Answers.workbook(
        id + "-" + found.week.first() + "-r" + workbook.revision(),
        out -> workbook.write(language, out));
  }

  private Found find(SeasonState state, Wanted wanted) {
    var filter =
        new WeekFilter(
            Query.choice("by", wanted.by, "block", "mill").equals("mill"),
            wanted.from,
            wanted.to,
            Keywords.of(wanted.search),
            Api.flag("changed", wanted.changed));
    Season season = state.season();
    LocalDate today = state.today(api.desk().now());
    Days days = Week.around(season, Query.day(wanted.day, today));
    int revision = api.inForce(state).revision();
    Hauling inForce = digests.hauling(state, revision);
    var week =
        new Week(
            season,
            days,
            state.read(ledger -> Week.Actuals.of(ledger, today, days)),
            inForce,
            revision == 1 ? null : digests.hauling(state, revision - 1),
            day -> digests.haulingOn(state, day));
    return new Found(season, inForce, today, days, filter.apply(season, week.lines()));
  }
}
