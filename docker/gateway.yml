# yaml-language-server: $schema=../schema/config.schema.json
listen: { host: 0.0.0.0, port: 4000 }
traps: { host: 0.0.0.0, port: 1162 }
database:
  url: postgres://umc@postgres:5432/umc
  password: ${DATABASE_PASSWORD}
redis:
  url: redis://redis:6379
  password: ${REDIS_PASSWORD}
auth:
  tokens:
    - name: admin
      token: ${ADMIN_TOKEN}
      role: admin
    - name: viewer
      token: ${VIEWER_TOKEN}
      role: viewer
devices:
  - name: elm
    host: simulator
    port: 1161
    community: public
    writable: true
    layout: /app/layouts/simulator.yml
    collect: [LINE_15_MIN, LINE_DAILY]
