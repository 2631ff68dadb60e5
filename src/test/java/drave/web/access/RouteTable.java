package drave.web.access;

import java.util.List;

/**
 * Every route, and who may use it. {@link RouteTableTest} fails if a route is missing here, and
 * {@link AccessIT} tries each row with each role and with none.
 */
final class RouteTable {
  /** The last column is the least that is enough: a planner may do everything. */
  private static final String TABLE =
      """
      GET  /api/me                                          viewer feeder
      GET  /api/seasons                                     viewer
      PUT  /api/seasons/{id}                                planner
      GET  /api/seasons/{id}                                viewer
      GET  /api/seasons/{id}/status                         viewer
      GET  /api/seasons/{id}/ledger                         viewer
      POST /api/seasons/{id}/events                         feeder
      POST /api/seasons/{id}/decisions                      planner
      POST /api/seasons/{id}/replan                         planner
      POST /api/seasons/{id}/what-if                        planner
      GET  /api/seasons/{id}/plan                           viewer
      GET  /api/seasons/{id}/plans/{revision}               viewer
      GET  /api/seasons/{id}/plans/{revision}/notice        viewer
      GET  /api/seasons/{id}/plans/{revision}/events        viewer
      GET  /api/seasons/{id}/changes                        viewer
      GET  /api/seasons/{id}/sites/{site}/deliveries        viewer feeder
      GET  /api/seasons/{id}/blocks/{block}/dispatch        viewer
      POST /api/seasons                                     planner
      GET  /api/starter.xlsx                                viewer
      GET  /api/seasons/{id}/outline                        viewer
      GET  /api/seasons/{id}/feeds                          viewer
      GET  /api/seasons/{id}/mills                          viewer
      GET  /api/seasons/{id}/flows                          viewer
      GET  /api/seasons/{id}/blocks                         viewer
      GET  /api/seasons/{id}/blocks/{block}                 viewer
      GET  /api/seasons/{id}/blocks/{block}/tickets         viewer
      GET  /api/seasons/{id}/rejected                       viewer
      GET  /api/seasons/{id}/week                           viewer
      GET  /api/seasons/{id}/week.xlsx                      viewer
      GET  /api/seasons/{id}/plans                          viewer
      GET  /api/seasons/{id}/plans/{revision}/difference    viewer
      GET  /api/seasons/{id}/amendments                     viewer
      GET  /q/metrics                                       viewer
      GET  /q/openapi                                       viewer
      GET  /q/health                                        anyone
      GET  /q/health/live                                   anyone
      GET  /q/health/ready                                  anyone
      GET  /q/health/started                                anyone
      """;

  record Row(String method, String path, List<String> who) {
    boolean admits(String role) {
      return who.contains("anyone") || who.contains(role) || role.equals("planner");
    }

    @Override
    public String toString() {
      return method + " " + path;
    }
  }

  private RouteTable() {}

  static List<Row> rows() {
    return TABLE
        .lines()
        .map(line -> List.of(line.split(" +", -1)))
        .map(cells -> new Row(cells.get(0), cells.get(1), cells.subList(2, cells.size())))
        .toList();
  }
}
