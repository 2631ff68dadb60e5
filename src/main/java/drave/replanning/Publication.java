package drave.replanning;

import com.fasterxml.jackson.databind.node.ObjectNode;
import drave.json.Json;
import drave.json.PlanJson;
import drave.revision.Decision;
import drave.revision.Dispatch;
import drave.revision.Review;
import drave.revision.RevisionJson;
import drave.season.Season;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a solve leaves behind: one journal entry, and the records that go out with it. */
record Publication(Entry entry, List<Output> outputs) {
  static Publication of(Snapshot snapshot, Decision decision, Instant now) {
    Review review = snapshot.review();
    if (!(decision instanceof Decision.Publish published)) {
      return new Publication(new Entry.Kept(snapshot.position(), review.today(), now), List.of());
    }
    String season = review.season().id();
    ObjectNode data = RevisionJson.write(published.revision()).put("reflects", snapshot.position());
    ObjectNode notice =
        Output.Channel.PLANS.event(
            season + "/plans/" + published.plan().revision(), season, now, data);
    String plan = new String(PlanJson.bytes(published.plan()), StandardCharsets.UTF_8);
    var entry = new Entry.Revised(snapshot.position(), review.today(), now, notice, plan);
    // Read back before it is written: an entry that no instance can apply would halt the season.
    List<Output> outputs = allocations(review.season(), InForce.of(entry), snapshot.formerSites());
    outputs.add(Output.fitted(Output.Channel.PLANS, season, notice));
    return new Publication(entry, outputs);
  }

  /**
   * Every site's deliveries, also where there are none, so that none is left from an older plan.
   */
  static List<Output> allocations(Season season, InForce inForce, Set<String> formerSites) {
    List<Output> outputs = new ArrayList<>();
    Dispatch dispatch = Dispatch.of(season, inForce.plan());
    for (String site : season.sites().keySet()) {
      String key = season.id() + "/" + site;
      ObjectNode data =
          Json.object()
              .put("season", season.id())
              .put("site", site)
              .put("revision", inForce.revision());
      data.set("deliveries", Json.MAPPER.valueToTree(dispatch.to(site)));
      String id = season.id() + "/allocations/" + site + "/" + inForce.revision();
      outputs.add(
          Output.fitted(
              Output.Channel.ALLOCATIONS,
              key,
              Output.Channel.ALLOCATIONS.event(id, season.id(), inForce.entry().at(), data)));
    }
    formerSites.forEach(
        site ->
            outputs.add(new Output(Output.Channel.ALLOCATIONS, season.id() + "/" + site, null)));
    return outputs;
  }
}
