# promtool test rules alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: one instance stops, then the other
    interval: 1m
    input_series:
      - {series: 'up{job="drave",instance="a"}', values: 1 0x30}
      - {series: 'up{job="drave",instance="b"}', values: 1x10 0x20}
    alert_rule_test:
      - {alertname: DraveInstanceDown, eval_time: 3m, exp_alerts: []}
      - alertname: DraveInstanceDown
        eval_time: 8m
        exp_alerts:
          - exp_labels: {severity: warning, job: drave, instance: a}
            exp_annotations:
              summary: "a does not answer. The others carry its seasons."
      - {alertname: DraveDown, eval_time: 8m, exp_alerts: []}
      - alertname: DraveDown
        eval_time: 15m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: "No instance answers. Events wait in Kafka, and plans are not revised."
      - {alertname: DraveInstanceDown, eval_time: 20m, exp_alerts: []}

  - name: one restart is routine, three are not
    interval: 1m
    input_series:
      - {series: 'process_start_time_seconds{job="drave",instance="a"}', values: 1x5 2x5 3x5 4x5}
    alert_rule_test:
      - {alertname: DraveRestarting, eval_time: 10m, exp_alerts: []}
      - alertname: DraveRestarting
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: warning, job: drave, instance: a}
            exp_annotations:
              summary: "a keeps restarting. Read its log, and check its memory limit."

  - name: a season is reported once, however many instances see it
    interval: 1m
    input_series:
      - {series: 'drave_season_trouble{season="s",instance="a"}', values: 0x10 1x90}
      - {series: 'drave_season_trouble{season="s",instance="b"}', values: 0x10 1x90}
      - {series: 'drave_plan_shortfalls{season="s",instance="a"}', values: 0x10 2x90}
      - {series: 'drave_plan_shortfalls{season="s",instance="b"}', values: 0x10 2x90}
      - {series: 'drave_plan_gap{season="s",instance="a"}', values: 0.001x10 0.05x90}
      - {series: 'drave_plan_gap{season="s",instance="b"}', values: 0.001x10 0.05x90}
    alert_rule_test:
      - {alertname: DraveSeasonInTrouble, eval_time: 12m, exp_alerts: []}
      - alertname: DraveSeasonInTrouble
        eval_time: 20m
        exp_alerts:
          - exp_labels: {severity: critical, season: s}
            exp_annotations:
              summary: "s is not being revised. 'drave status' gives the reason."
      - {alertname: DraveShortfall, eval_time: 20m, exp_alerts: []}
      - alertname: DraveShortfall
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: info, season: s}
            exp_annotations:
              summary: "The plan for s misses a guarantee or another limit. Tell its planner."
      - {alertname: DravePlanFarFromBest, eval_time: 65m, exp_alerts: []}
      - alertname: DravePlanFarFromBest
        eval_time: 80m
        exp_alerts:
          - exp_labels: {severity: info, season: s}
            exp_annotations:
              summary: "The plan for s may be over 2% from the best. Raise time_limit_s."

  - name: a busy season is fine until its solves stop
    interval: 1m
    input_series:
      - {series: 'drave_plan_stale{season="s"}', values: 1x100}
      - {series: 'drave_plan_stale{season="quiet"}', values: 0x100}
      - {series: 'drave_reviews_total{result="kept"}', values: 0+1x60 60x40}
    alert_rule_test:
      - {alertname: DraveNotReplanning, eval_time: 60m, exp_alerts: []}
      - alertname: DraveNotReplanning
        eval_time: 95m
        exp_alerts:
          - exp_labels: {severity: critical, season: s}
            exp_annotations:
              summary: "s has changes that no solve has judged. Check Kafka, and the log."

  - name: a burst passes, a backlog stays
    interval: 1m
    input_series:
      - {series: 'drave_lag_records{stage="intake"}', values: 50000x5 0x10 50000x20}
    alert_rule_test:
      - {alertname: DraveFallingBehind, eval_time: 12m, exp_alerts: []}
      - alertname: DraveFallingBehind
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: warning, stage: intake}
            exp_annotations:
              summary: "The intake is over 10,000 records behind, so plans miss recent events."

  - name: a few bad rows, then a broken feed
    interval: 1m
    input_series:
      - {series: 'drave_events_total{outcome="accepted"}', values: 0+100x150}
      - {series: 'drave_events_total{outcome="rejected"}', values: 0+1x90 90+50x60}
    alert_rule_test:
      - {alertname: DraveEventsNotCounted, eval_time: 90m, exp_alerts: []}
      - alertname: DraveEventsNotCounted
        eval_time: 130m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: "Over 5% of new events are rejected or pending. The topic drave.rejected has the reasons."

  - name: refusals are not the service's failures
    interval: 1m
    input_series:
      - {series: 'http_server_requests_seconds_count{job="drave",outcome="CLIENT_ERROR"}', values: 0+10x60}
      - {series: 'http_server_requests_seconds_count{job="drave",outcome="SERVER_ERROR"}', values: 0x30 0+10x30}
    alert_rule_test:
      - {alertname: DraveRequestsFailing, eval_time: 25m, exp_alerts: []}
      - alertname: DraveRequestsFailing
        eval_time: 50m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: "Over 5% of HTTP requests fail. Check Kafka, the sign-in provider and the log."
