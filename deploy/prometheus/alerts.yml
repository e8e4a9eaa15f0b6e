# Alert rules for OpcGateway. Name this file under rule_files in prometheus.yml, and call the scrape job opcgateway.
#
# prometheus.yml:
#   scrape_configs: [{ job_name: opcgateway, scrape_interval: 15s, static_configs: [{ targets: ["127.0.0.1:8080"] }] }]
#   rule_files: [alerts.yml]
#   alerting: { alertmanagers: [{ static_configs: [{ targets: ["127.0.0.1:9093"] }] }] }
#
# alertmanager.yml, which sends the alerts on by e-mail and to a chat:
#   route: { receiver: maintenance, group_by: [alertname, instance] }
#   receivers:
#     - name: maintenance
#       email_configs: [{ to: maintenance@plant.example, from: gateway@plant.example, smarthost: "mail.plant.example:587" }]
#       slack_configs:
#         [{ api_url: "https://chat.plant.example/hooks/KEY", text: "{{ range .Alerts }}{{ .Annotations.summary }} {{ end }}" }]
groups:
  - name: opcgateway
    rules:
      # The PLC stops the line at a break, and the alarm then clears, often before the next scrape. So this looks at the count.
      - alert: WebBreak
        expr: >
          increase(opcgateway_alarm_raised_total{alarm="WebBreak"}[5m]) > 0
          or opcgateway_alarm_active{alarm="WebBreak"} == 1
        labels: { severity: critical }
        annotations:
          summary: "The web has broken at {{ $labels.source }}."

      - alert: Overheating
        expr: opcgateway_alarm_active{alarm="SurfaceTemperatureExceeded"} == 1
        labels: { severity: critical }
        annotations:
          summary: "The clutch or brake of {{ $labels.source }} is too hot. Reduce the speed or the tension, and check the cooling."

      - alert: OverheatingSoon
        expr: opcgateway_alarm_active{alarm="OverheatPredicted"} == 1
        labels: { severity: warning }
        annotations:
          summary: "The clutch or brake of {{ $labels.source }} will be too hot within five minutes."

      - alert: LinkLost
        expr: opcgateway_link_up == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "The link {{ $labels.link }} has no contact with its PLC, or one of its tags is bad."

      # This also covers a PLC that writes to the gateway as an OPC UA client, and so has no link.
      - alert: InputsLost
        expr: opcgateway_alarm_active{alarm="InputLost"} == 1
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "The PLC has stopped writing to {{ $labels.source }}. Its setpoints keep their last values."

      - alert: StorageFailing
        expr: opcgateway_storage_healthy == 0
        for: 1m
        labels: { severity: warning }
        annotations:
          summary: "The gateway {{ $labels.instance }} cannot write its database. Check the disk."

      - alert: GatewayDown
        expr: up{job="opcgateway"} == 0 or opcgateway_scanning == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "The gateway {{ $labels.instance }} does not answer, or its scan has stopped."
