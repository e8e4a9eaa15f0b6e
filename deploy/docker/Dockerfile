# The build context is a self-contained build from tools/publish, such as artifacts/release/linux-x64.
FROM debian:trixie-slim

# ca-certificates brings OpenSSL, and tzdata serves report.timeZone.
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates tzdata \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --home-dir /var/lib/opcgateway --shell /usr/sbin/nologin opcgateway \
    && install -d -o opcgateway -g opcgateway -m 0750 /var/lib/opcgateway
COPY . /opt/opcgateway

ENV PATH=/opt/opcgateway:$PATH DOTNET_EnableDiagnostics=0
USER 10001:10001
WORKDIR /var/lib/opcgateway
VOLUME /var/lib/opcgateway
EXPOSE 4840 8080
ENTRYPOINT ["opcgateway"]
CMD ["run", "--config", "gateway.yaml"]
