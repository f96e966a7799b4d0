# From the project's root: docker build -f docker/Dockerfile -t umc-gateway .
FROM node:24-alpine AS build
WORKDIR /build
COPY .npmrc package.json package-lock.json ./
COPY scripts scripts
RUN node scripts/ensure-installed.js
COPY tsconfig.json ./
COPY src src
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:24-alpine
ENV NODE_ENV=production
WORKDIR /app
COPY --from=build /build/node_modules node_modules
COPY --from=build /build/dist dist
COPY package.json LICENSE ./
COPY schema schema
COPY layouts layouts
# For the embedded database of a gateway with no PostgreSQL or Redis. A new volume takes this folder's owner.
RUN mkdir state && chown node:node state
USER node
EXPOSE 4000 1162/udp
HEALTHCHECK --interval=10s --start-period=20s CMD ["node", "-e", "fetch('http://127.0.0.1:4000/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
# No shell stands between, so SIGTERM reaches the gateway and the changes under way finish.
ENTRYPOINT ["node", "dist/cli/main.js"]
CMD ["serve", "--config", "/app/gateway.yml"]
