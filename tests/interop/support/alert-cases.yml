# For `promtool test rules`. Each series is healthy at first, and fails from the fifth minute on.
rule_files: [../../../deploy/prometheus/alerts.yml]
evaluation_interval: 1m
tests:
  - name: a break that no scrape has seen active, and one that stays active
    interval: 1m
    input_series:
      - { series: 'opcgateway_alarm_raised_total{alarm="WebBreak",source="Short"}', values: 0x4 1x10 }
      - { series: 'opcgateway_alarm_active{alarm="WebBreak",source="Short"}', values: 0x15 }
      - { series: 'opcgateway_alarm_raised_total{alarm="WebBreak",source="Long"}', values: 0x4 1x10 }
      - { series: 'opcgateway_alarm_active{alarm="WebBreak",source="Long"}', values: 0x4 1x10 }
      - { series: 'opcgateway_alarm_raised_total{alarm="WebBreak",source="Restarted"}', values: 3x4 0x10 }
      - { series: 'opcgateway_alarm_raised_total{alarm="RollEnd",source="Short"}', values: 0+1x15 }
    alert_rule_test:
      - { eval_time: 4m, alertname: WebBreak }
      - eval_time: 5m
        alertname: WebBreak
        exp_alerts:
          - exp_labels: { severity: critical, alarm: WebBreak, source: Short }
            exp_annotations: { summary: The web has broken at Short. }
          - &long
            exp_labels: { severity: critical, alarm: WebBreak, source: Long }
            exp_annotations: { summary: The web has broken at Long. }
      - { eval_time: 14m, alertname: WebBreak, exp_alerts: [*long] }

  - name: overheating
    interval: 1m
    input_series:
      - { series: 'opcgateway_alarm_active{alarm="SurfaceTemperatureExceeded",source="A"}', values: 0x4 1x2 }
      - { series: 'opcgateway_alarm_active{alarm="OverheatPredicted",source="B"}', values: 0x4 1x2 }
    alert_rule_test:
      - { eval_time: 4m, alertname: Overheating }
      - { eval_time: 4m, alertname: OverheatingSoon }
      - eval_time: 5m
        alertname: Overheating
        exp_alerts:
          - exp_labels: { severity: critical, alarm: SurfaceTemperatureExceeded, source: A }
            exp_annotations: { summary: "The clutch or brake of A is too hot. Reduce the speed or the tension, and check the cooling." }
      - eval_time: 5m
        alertname: OverheatingSoon
        exp_alerts:
          - exp_labels: { severity: warning, alarm: OverheatPredicted, source: B }
            exp_annotations: { summary: The clutch or brake of B will be too hot within five minutes. }

  - name: a lost link, failing storage and a stopped gateway, but not a link that is back at the next scrape
    interval: 1m
    input_series:
      - { series: 'opcgateway_link_up{link="Plc1"}', values: 1x4 0x2 }
      - { series: 'opcgateway_link_up{link="Plc2"}', values: 1x5 0 1 }
      - { series: 'opcgateway_alarm_active{alarm="InputLost",source="A"}', values: 0x4 1x2 }
      - { series: 'opcgateway_storage_healthy{instance="one"}', values: 1x4 0x2 }
      - { series: 'up{job="opcgateway",instance="two"}', values: 1x4 0x2 }
      - { series: 'up{job="other",instance="three"}', values: 0x7 }
    alert_rule_test:
      - { eval_time: 5m, alertname: LinkLost }
      - { eval_time: 5m, alertname: InputsLost }
      - { eval_time: 5m, alertname: StorageFailing }
      - { eval_time: 5m, alertname: GatewayDown }
      - eval_time: 6m
        alertname: LinkLost
        exp_alerts:
          - exp_labels: { severity: critical, link: Plc1 }
            exp_annotations: { summary: "The link Plc1 has no contact with its PLC, or one of its tags is bad." }
      - eval_time: 6m
        alertname: InputsLost
        exp_alerts:
          - exp_labels: { severity: critical, alarm: InputLost, source: A }
            exp_annotations: { summary: The PLC has stopped writing to A. Its setpoints keep their last values. }
      - eval_time: 6m
        alertname: StorageFailing
        exp_alerts:
          - exp_labels: { severity: warning, instance: one }
            exp_annotations: { summary: The gateway one cannot write its database. Check the disk. }
      - eval_time: 6m
        alertname: GatewayDown
        exp_alerts:
          - exp_labels: { severity: critical, job: opcgateway, instance: two }
            exp_annotations: { summary: "The gateway two does not answer, or its scan has stopped." }
