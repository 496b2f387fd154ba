#!/bin/bash
# Shows that includes.sh passes a sound tree, and names each kind of fault added to it.
set -euo pipefail
check=$(realpath "$(dirname "$0")/includes.sh")
tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT
cd "$tree"

# add FILE [HEADER]
add() {
    mkdir -p "${1%/*}"
    echo "${2:+#include $2}" >>"$1"
}

# compute/base is exactly full.
plant() {
    rm -rf compute api service
    mkdir -p compute/base
    touch compute/base/m{1..16}.{c,h}
    add api/base/a.c '"api/base/a.h"'
    add api/base/a.c '"api/base/b.h"'
    add api/base/a.h '<stdio.h>'
    add api/base/b.h '"compute/base/m1.h"'
    add service/main.c '"api/base/a.h"'
    add service/main.h
}

# refused MESSAGE COMMAND...: after the command, the check fails with that message.
refused() {
    local said
    plant
    "${@:2}"
    if said=$("$check" 2>&1) || [[ $said != *"$1"* ]]; then
        echo "After '${*:2}' the check should fail with '$1'. It said: $said" >&2
        exit 1
    fi
}

add_long_circle() {
    add api/base/b.c '"api/base/c.h"'
    add api/base/c.c '"api/base/a.h"'
}

plant
"$check"
refused "api/base comes after compute/base" add compute/base/m2.c '"api/base/a.h"'
refused "api/parse comes after api/base" add api/base/b.h '"api/parse/p.h"'
refused "service comes after api/base" add api/base/b.h '<service/main.h>'
refused "not a path into a listed folder" add api/base/b.h '"../../service/main.h"'
refused "not a path into a listed folder" add api/base/b.c '"a.h"'
refused "api/other is not in the list" add api/other/a.c
refused "in a circle" add api/base/b.c '"api/base/a.h"'
refused "in a circle" add_long_circle
refused "compute/base: has 17 modules" add compute/base/extra.h
