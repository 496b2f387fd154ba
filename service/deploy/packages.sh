#!/bin/sh
# packages.sh check|install GROUP...
# Finds which packages of the groups (build, test) are missing. `check` only names them; `install`
# also installs them where there is apt.
set -eu
action=$1
shift
missing=

need_header() {
    echo "#include <$1>" | ${CC:-cc} ${CPPFLAGS:-} -E - >/dev/null 2>&1 || missing="$missing $2"
}

for group; do
    case $group in
    build)
        command -v "${CC:-cc}" >/dev/null || missing="$missing gcc"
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
    esac
done
[ -n "$missing" ] || exit 0

echo "Missing packages:$missing" >&2
if ! command -v apt-get >/dev/null; then
    echo "Those are Debian's names. Install your system's equivalents, and set KATEX_DIR to the" >&2
    echo "folder that holds katex.min.js." >&2
    exit 1
fi
if [ "$action" = check ]; then
    echo "'make run' and 'make test' install them, or: sudo apt-get install$missing" >&2
    exit 1
fi
echo "Installing them with apt." >&2
as_root=
[ "$(id -u)" = 0 ] || as_root=sudo
$as_root apt-get update -qq || echo "apt-get update failed; trying the lists at hand." >&2
# shellcheck disable=SC2086 # a list of words
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
