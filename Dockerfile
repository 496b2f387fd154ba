# Any Debian or Ubuntu image will do. Of it, only the libraries that the program loads are shipped.
ARG BASE_IMAGE=debian:bookworm-slim

FROM ${BASE_IMAGE} AS build
WORKDIR /src
# The packages come first, so that a change to the sources does not install them again.
COPY service/deploy/packages.sh service/deploy/
RUN service/deploy/packages.sh install build
COPY . .
RUN make -j"$(nproc)" \
    && strip build/punctual \
    && service/deploy/image-tree.sh build/punctual /image

FROM scratch
LABEL org.opencontainers.image.title="Punctual" \
      org.opencontainers.image.description="The ideals of curve singularities, over HTTP"
COPY --from=build /image /
USER 65532:65532
ENV PATH=/usr/local/bin PUNCTUAL_HOST=0.0.0.0
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=5s CMD ["/usr/local/bin/punctual", "health"]
ENTRYPOINT ["/usr/local/bin/punctual"]
CMD ["serve"]
