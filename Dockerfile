FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:24-bookworm-slim
ENV NODE_ENV=production LIGASE_DATA=/data
COPY --from=build /app/package.json /app/LICENSE /app/
COPY --from=build /app/node_modules /app/node_modules
COPY --from=build /app/schemas /app/schemas
COPY --from=build /app/dist /app/dist
RUN ln -s /app/dist/app/cli/main.js /usr/local/bin/ligase && mkdir /data && chown node:node /data
USER node
WORKDIR /data
VOLUME /data
EXPOSE 7420
ENTRYPOINT ["ligase"]
CMD ["serve", "--host", "0.0.0.0"]
