# Two gateways that act as one, over a simulated system. docs/operators/installing.md says how to start them.
name: umc-gateway

x-gateway: &gateway
  build: &build { context: .., dockerfile: docker/Dockerfile }
  command: [serve, --config, /app/gateway.yml]
  volumes: ["./gateway.yml:/app/gateway.yml:ro"]
  environment:
    ADMIN_TOKEN: ${ADMIN_TOKEN:?}
    VIEWER_TOKEN: ${VIEWER_TOKEN:?}
    REDIS_PASSWORD: ${REDIS_PASSWORD:?}
    DATABASE_PASSWORD: &database-password ${DATABASE_PASSWORD:-${REDIS_PASSWORD:?}}
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }
    simulator: { condition: service_started }
  read_only: true
  restart: unless-stopped
  # Time for the changes under way to finish.
  stop_grace_period: 60s

services:
  gateway-1:
    <<: *gateway
    ports: ["127.0.0.1:4001:4000"]

  gateway-2:
    <<: *gateway
    ports: ["127.0.0.1:4002:4000"]

  postgres:
    image: postgres:17-alpine
    # These are read only while the volume is empty.
    environment:
      POSTGRES_USER: umc
      POSTGRES_DB: umc
      POSTGRES_PASSWORD: *database-password
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, since the server that sets up a new volume answers on the unix socket and then stops.
      test: [CMD, pg_isready, --host=127.0.0.1, --port=5432, --username=umc, --dbname=umc]
      interval: 5s
      start_period: 60s
    restart: unless-stopped

  redis:
    image: redis:7-alpine
    # Beside PostgreSQL it need keep nothing. The file holds what gateways with Redis alone have recorded, for the import.
    command: >-
      redis-server --appendonly yes --appendfsync always --maxmemory-policy noeviction
      --requirepass "${REDIS_PASSWORD:?}"
    volumes: ["redis:/data"]
    restart: unless-stopped

  simulator:
    build: *build
    command: simulate --host 0.0.0.0 --port 1161 --trap-to gateway-1:1162 --trap-to gateway-2:1162
    healthcheck: { disable: true }
    read_only: true
    restart: unless-stopped

volumes:
  postgres:
  redis:
