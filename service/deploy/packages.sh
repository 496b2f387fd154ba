#!/bin/sh
# packages.sh check|install GROUP...
# Finds which packages of the groups (build, test, soak, bench) are missing. `check` only names
# them; `install` also installs them where there is apt.
# shellcheck disable=SC2086 # $compiler, $CPPFLAGS and $missing are lists of words
set -eu
action=$1
shift
compiler=${CC:-cc}
missing=

say() {
    echo "$@" >&2
}

has() {
    command -v "$1" >/dev/null
}

need_header() {
    echo "#include <$1>" | $compiler ${CPPFLAGS:-} -E - >/dev/null 2>&1 || missing="$missing $2"
}

for group; do
    case $group in
    build)
        has make || missing="$missing make"
        has $compiler || missing="$missing gcc"
        has fy-tool || missing="$missing libfyaml-utils"
        need_header stdio.h libc6-dev
        need_header microhttpd.h libmicrohttpd-dev
        need_header jansson.h libjansson-dev
        need_header gmp.h libgmp-dev
        katex=${KATEX_DIR:-/usr/share/javascript/katex}
        [ -f "$katex/katex.min.js" ] || missing="$missing libjs-katex"
        [ -f "$katex/fonts/KaTeX_Main-Regular.woff2" ] || missing="$missing fonts-katex"
        ;;
    test)
        need_header cmocka.h libcmocka-dev
        ;;
    soak)
        has node || missing="$missing nodejs"
        has wrk || missing="$missing wrk"
        ;;
    bench)
        has /usr/bin/time || missing="$missing time"
        has Singular || missing="$missing singular-ui singular-modules"
        has nginx || has /usr/sbin/nginx || missing="$missing nginx-light"
        ;;
    *)
        say "packages.sh: no group '$group'; there are build, test, soak and bench."
        exit 2
        ;;
    esac
done
[ -n "$missing" ] || exit 0

say "Missing packages:$missing"
if ! has apt-get; then
    say "Those are Debian's names. Install your system's equivalents, and set KATEX_DIR to the"
    say "folder that holds katex.min.js."
    exit 1
fi
if [ "$action" != install ]; then
    say "'make run' and 'make test' install them, or: sudo apt-get install$missing"
    exit 1
fi
as_root=
[ "$(id -u)" = 0 ] || as_root=sudo
if [ -n "$as_root" ] && ! has sudo; then
    say "There is no sudo here. As root, run: apt-get install$missing"
    exit 1
fi
say "Installing them with ${as_root:+sudo }apt-get."
$as_root apt-get update -qq || say "apt-get update failed; trying the lists at hand."
# A machine that has just booted is often running apt itself.
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=120 $missing
exec "$0" check "$@"
