# Untested: this image has not been built or run.
#   docker build -f deploy/Dockerfile -t proxima .
#   docker run -v "$PWD/config:/etc/proxima:ro" -v proxima:/var/lib/proxima \
#     -p 127.0.0.1:8640:8640 -p 9640:9640 proxima
# In config/node.yaml, set dataDirectory to /var/lib/proxima, and api.host and peering.host to 0.0.0.0.

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN ./proxima --version

FROM eclipse-temurin:21-jre
RUN useradd --system --uid 10001 proxima && install -d -o proxima -m 700 /var/lib/proxima
COPY --from=build /source/cli/target/lib /opt/proxima/lib
COPY proxima LICENSE /opt/proxima/
USER proxima
ENV JAVA_OPTS=-XX:MaxRAMPercentage=50
VOLUME /var/lib/proxima
EXPOSE 8640 9640
ENTRYPOINT ["/opt/proxima/proxima"]
CMD ["node", "--config", "/etc/proxima/node.yaml"]
