# From the root of a checkout: docker build -f deploy/Dockerfile -t drave:0.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --quiet -Dmaven.test.skip=true '-P!lint' package

# Ubuntu, not Alpine: the solver's native libraries need glibc.
FROM eclipse-temurin:17-jre-noble
RUN groupadd --gid 10001 drave && useradd --uid 10001 --gid drave --create-home drave \
    && install -d -o drave -g drave /data
COPY --from=build /build/target/quarkus-app /opt/drave/lib
COPY --chmod=755 src/dist/bin/drave /opt/drave/bin/drave
COPY examples /opt/drave/examples

# The solver's memory lies outside the heap, so the heap gets only half.
ENV PATH=/opt/drave/bin:$PATH \
    XDG_CACHE_HOME=/tmp/cache \
    JAVA_OPTS="-XX:MaxRAMPercentage=50 -XX:+ExitOnOutOfMemoryError"
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["drave"]
CMD ["serve", "--host=0.0.0.0", "--access=/etc/drave/access.yaml", "--log-format=json"]
