global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  # The alerts and the dashboard look for this job's name.
  - job_name: drave
    metrics_path: /q/metrics
    # With --access, give a viewer's token:
    # authorization:
    #   credentials_file: /run/secrets/drave-token
    static_configs:
      - targets: ["drave:8080"]
