apiVersion: 1
providers:
  - name: Drave
    type: file
    options:
      path: /etc/grafana/dashboards
