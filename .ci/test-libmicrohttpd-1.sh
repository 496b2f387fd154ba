#!/bin/bash
# Runs the service's tests on libmicrohttpd 1.0, from conda-forge: Debian 12 has only 0.9.75.
set -eu
cd "$(dirname "$0")/.."
prefix=$PWD/build/libmicrohttpd-1

if [ ! -f "$prefix/include/microhttpd.h" ]; then
    if ! command -v micromamba >/dev/null; then
        echo "micromamba is not on the PATH. Install it: it fetches libmicrohttpd 1.0." >&2
        exit 1
    fi
    micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge \
        'libmicrohttpd=1.0'
fi

make=(make --no-print-directory --keep-going --output-sync=target "-j$(nproc)")
"${make[@]}" all
# Only service/ uses the library, so the other layers are not built again.
make+=(BUILD=build/with-libmicrohttpd-1
    API=build/libapi.a --assume-old=build/libapi.a
    COMPUTE=build/libpunctual.a --assume-old=build/libpunctual.a
    CPPFLAGS="-isystem $prefix/include" LDFLAGS="-L$prefix/lib -Wl,-rpath,$prefix/lib")
"${make[@]}" all
ldd build/with-libmicrohttpd-1/punctual | grep -F "$prefix/lib/libmicrohttpd"
"${make[@]}" test-service
