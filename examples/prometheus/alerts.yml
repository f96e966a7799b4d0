# See "Alerts" in docs/operators/installing.md.
groups:
  - name: umc-gateway
    rules:
      # increase() misses what was counted before the first scrape, as the change that a crash cut off is. So the second
      # part takes a series that is new, and the third one whose process has restarted and counted as far again.
      - alert: UmcChangeOutcomeUnknown
        expr: |
          increase(umc_gateway_device_operations_total{outcome="UNKNOWN"}[15m]) > 0
          or (
            umc_gateway_device_operations_total{outcome="UNKNOWN"} > 0
            unless umc_gateway_device_operations_total{outcome="UNKNOWN"} offset 15m
          )
          or (
            umc_gateway_device_operations_total{outcome="UNKNOWN"} > 0
            and on (job, instance) resets(process_cpu_seconds_total[15m]) > 0
          )
        labels: { severity: critical }
        annotations:
          summary: A change to {{ $labels.device }} may or may not have been made
          description: Find it in the audit trail, and look at the device before anyone tries again with a new key.

      - alert: UmcDatabaseAway
        expr: umc_gateway_database_up == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot write its database"
          description: Changes are refused, and reads of devices go on. /readyz says why.

      # The minute lets a failover pass.
      - alert: UmcRedisAway
        expr: umc_gateway_store_up == 0 unless on (job, instance) umc_gateway_database_up == 0
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot use Redis"
          description: Changes are refused, and polling and collecting have stopped. /readyz says why.

      - alert: UmcRedisLostData
        expr: increase(umc_gateway_store_losses_total[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} found that Redis has lost data"
          description: A key that no gateway remembered can change a device again. The log says how many were put back.

      # Only a gateway that asks a device knows that it is down, so one is enough.
      - alert: UmcDeviceDown
        expr: min without (instance) (umc_gateway_device_up) == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.device }} does not answer"
          description: Check the network to it and its agent. umc-gateway doctor tells more.

      - alert: UmcCollectorBehind
        expr: max without (instance) (umc_gateway_collector_behind_seconds) > 1800
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The bins of {{ $labels.device }} are {{ $value | humanizeDuration }} overdue
          description: Bins that are not collected within catchUpHours leave a gap in the history.

      - alert: UmcWebhookLate
        expr: max without (instance) (umc_gateway_webhook_backlog_seconds) > 600
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The webhook {{ $labels.webhook }} is {{ $value | humanizeDuration }} behind
          description: Check its receiver. umc-gateway doctor shows the last failure.

      - alert: UmcWebhookBacklog
        expr: max without (instance) (umc_gateway_webhook_backlog_events) > 1000
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $value }} events wait for the webhook {{ $labels.webhook }}"
          description: Its receiver is away, or slower than the events come.

      - alert: UmcReloadFailed
        expr: umc_gateway_config_last_reload_successful == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} could not reload its configuration"
          description: It goes on with the old one, and may not start again. umc-gateway check names the line.

      # The alerts above are silent in these two cases.
      - alert: UmcGatewayDown
        expr: up{job="umc-gateway"} == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot be scraped"
          description: The gateway is down, or refuses the token of the scrape.

      - alert: UmcScrapeSeesNoDevices
        expr: umc_gateway_store_up unless on (job, instance) umc_gateway_device_up
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: The scrape of {{ $labels.instance }} sees no devices
          description: Give it the token of a viewer with no device scope.
