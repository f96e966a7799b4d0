# Two gateways that act as one, over a simulated system. docs/installing.md says how to start them.
name: umc-gateway

x-gateway: &gateway
  build: &build { context: .., dockerfile: docker/Dockerfile }
  command: [serve, --config, /app/gateway.yml]
  volumes: ["./gateway.yml:/app/gateway.yml:ro"]
  environment:
    ADMIN_TOKEN: ${ADMIN_TOKEN:?}
    VIEWER_TOKEN: ${VIEWER_TOKEN:?}
    REDIS_PASSWORD: ${REDIS_PASSWORD:?}
  depends_on: [redis, simulator]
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

  redis:
    image: redis:7-alpine
    # An idempotency key is safe for as long as Redis remembers it: each write is synced, and none is evicted.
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
  redis:
