# Every instance reports every season, and each event that reaches the journal after its replay, so the rules take the
# highest and not the sum. That undercounts unreadable events, which only the instance that took them reports.
groups:
  - name: drave
    rules:
      - alert: DraveDown
        expr: absent(up{job="drave"} == 1)
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No instance answers. Events wait in Kafka, and plans are not revised.

      - alert: DraveInstanceDown
        expr: up{job="drave"} == 0 and on (job) up{job="drave"} == 1
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} does not answer. The others carry its seasons."

      - alert: DraveRestarting
        expr: changes(process_start_time_seconds{job="drave"}[30m]) > 2
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} keeps restarting. Read its log, and check its memory limit."

      - alert: DraveSeasonInTrouble
        expr: max by (season) (drave_season_trouble) == 1
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.season }} is not being revised. 'drave status' gives the reason."

      # A busy season is stale nearly all the time, so this also asks that no solve has ended.
      - alert: DraveNotReplanning
        expr: >-
          max by (season) (min_over_time(drave_plan_stale[15m])) == 1
          and on () sum(increase(drave_reviews_total[15m])) == 0
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.season }} has changes that no solve has judged. Check Kafka, and the log."

      - alert: DraveFallingBehind
        expr: max by (stage) (drave_lag_records) > 10000
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "The {{ $labels.stage }} is over 10,000 records behind, so plans miss recent events."

      - alert: DraveEventsNotCounted
        expr: >-
          sum(max by (outcome) (increase(drave_events_total{outcome=~"rejected|pending"}[1h]))) > 10
          > 0.05 * sum(max by (outcome) (increase(drave_events_total{outcome!="repeated"}[1h])))
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: Over 5% of new events are rejected or pending. The topic drave.rejected has the reasons.

      - alert: DraveRequestsFailing
        expr: >-
          sum(rate(http_server_requests_seconds_count{job="drave", outcome="SERVER_ERROR"}[5m]))
          > 0.05 * sum(rate(http_server_requests_seconds_count{job="drave"}[5m]))
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Over 5% of HTTP requests fail. Check Kafka, the sign-in provider and the log.

      - alert: DraveShortfall
        expr: max by (season) (drave_plan_shortfalls) > 0
        for: 15m
        labels: {severity: info}
        annotations:
          summary: "The plan for {{ $labels.season }} misses a guarantee or another limit. Tell its planner."

      - alert: DravePlanFarFromBest
        expr: max by (season) (drave_plan_gap) > 0.02
        for: 1h
        labels: {severity: info}
        annotations:
          summary: "The plan for {{ $labels.season }} may be over 2% from the best. Raise time_limit_s."
