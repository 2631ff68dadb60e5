package drave.web;

import drave.json.ProblemJson;
import drave.ledger.History;
import drave.ledger.LedgerDocument;
import drave.plan.Plan;
import drave.replanning.Admission;
import drave.replanning.Directive;
import drave.replanning.Ruling;
import drave.replanning.Status;
import drave.revision.Revision;
import drave.season.Table;
import drave.study.Comparison;
import drave.web.access.CallerRoutes;
import drave.web.board.BlockSummary;
import drave.web.board.Feeds;
import drave.web.board.Headline;
import drave.web.board.Outline;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** What each route takes and answers, by its method and its path under /api. */
final class ApiBodies {
  private static final String JSON = "application/json";

  /** A problem in a user's file, as {@link ProblemDocuments#described} writes it. */
  record Finding(
      String detail,
      String source,
      String table,
      int line,
      String column,
      String message,
      String fix) {}

  record ProblemDocument(
      String type, String title, int status, String detail, @Nullable List<Finding> errors) {}

  record Loaded(
      String season,
      String result,
      boolean dryRun,
      int changes,
      List<String> differences,
      List<Finding> warnings) {}

  record Rows(long taken, long skipped, long rejected) {}

  record SeasonList(List<Status> seasons) {}

  record Announcement(
      String specversion,
      String id,
      String source,
      String type,
      String subject,
      Instant time,
      Revision data) {}

  record WhatIfAnswer(int revision, Comparison comparison, Directive adopt) {}

  record Replan(@Nullable String note) {}

  private final RecordSchemas schemas;

  ApiBodies(RecordSchemas schemas) {
    this.schemas = schemas;
  }

  Content problem() {
    return content(ProblemJson.MEDIA_TYPE, schemas.of(ProblemDocument.class));
  }

  /** Null for a route that takes no body. */
  @Nullable Content request(String route) {
    return switch (route) {
      case "POST seasons", "PUT seasons/{id}" ->
          file("An .xlsx workbook or a zip of CSV files")
              .addMediaType(JSON, OASFactory.createMediaType().schema(tables()));
      case "POST events" ->
          file("CloudEvents in JSON, a CSV or .xlsx export, a harvester file, or a zip of these");
      case "POST decisions", "POST what-if" -> json(Directive.class);
      case "POST replan" -> json(Replan.class);
      default -> null;
    };
  }

  /** Null for a route that describes its own answer. */
  @Nullable Content answer(String route) {
    return switch (route) {
      case "GET seasons" -> json(SeasonList.class);
      case "POST seasons", "PUT seasons/{id}" -> json(Loaded.class);
      case "GET seasons/{id}" -> content(JSON, tables());
      case "GET me" -> json(CallerRoutes.Me.class);
      case "GET amendments" -> paged(AmendmentRoutes.Amendment.class);
      case "GET status" -> json(Status.class);
      case "GET ledger" -> json(LedgerDocument.class);
      case "POST events" ->
          content(
              JSON,
              schemas
                  .fields(Admission.class)
                  .addProperty("rows", schemas.of(Rows.class))
                  .addProperty(
                      "warnings",
                      RecordSchemas.typed(SchemaType.ARRAY).items(schemas.of(Finding.class))));
      case "GET plan", "GET plans/{revision}" -> json(Plan.class);
      case "GET plans" -> paged(Headline.class);
      case "GET plans/{revision}/notice" -> json(Announcement.class);
      case "GET plans/{revision}/difference" -> json(PlanRoutes.PlanDifference.class);
      case "GET plans/{revision}/events" ->
          content("application/x-ndjson", schemas.of(String.class));
      case "GET changes" ->
          content(
              "text/event-stream",
              schemas
                  .of(String.class)
                  .description(
                      "A 'revision' event holds the revision's notice, and a 'status' event the status"));
      case "POST decisions", "POST replan" -> json(Ruling.class);
      case "POST what-if" -> json(WhatIfAnswer.class);
      case "GET sites/{site}/deliveries" -> json(DispatchRoutes.Deliveries.class);
      case "GET blocks/{block}/dispatch" -> json(DispatchRoutes.DispatchList.class);
      case "GET outline" -> json(Outline.class);
      case "GET feeds" -> json(Feeds.class);
      case "GET mills" -> json(BoardRoutes.MillList.class);
      case "GET flows" -> json(BoardRoutes.FlowList.class);
      case "GET blocks" -> paged(BlockSummary.class);
      case "GET blocks/{block}" -> json(BoardRoutes.BlockDetail.class);
      case "GET blocks/{block}/tickets" -> paged(History.Ticket.class);
      case "GET rejected" -> paged(LedgerDocument.Rejected.class);
      case "GET week" -> json(WeekRoutes.WeekList.class);
      case "GET week.xlsx", "GET starter.xlsx" ->
          content(Answers.XLSX, schemas.of(String.class).format("binary"));
      default -> null;
    };
  }

  private Schema tables() {
    Schema tables =
        RecordSchemas.typed(SchemaType.OBJECT).description("Each table's rows, by column name");
    for (Table table : Table.values()) {
      tables.addProperty(
          table.label(),
          RecordSchemas.typed(SchemaType.ARRAY).items(RecordSchemas.typed(SchemaType.OBJECT)));
    }
    return tables;
  }

  private Content file(String description) {
    return content(
        "application/octet-stream",
        schemas.of(String.class).format("binary").description(description));
  }

  private Content json(Class<?> type) {
    return content(JSON, schemas.of(type));
  }

  private Content paged(Class<?> item) {
    return content(JSON, schemas.paged(schemas.of(item)));
  }

  private static Content content(String mediaType, Schema schema) {
    return OASFactory.createContent()
        .addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
  }
}
