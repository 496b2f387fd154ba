#!/bin/sh
# base-tree.sh ARCHIVE
# Packs a minimal system of this machine's own release, from the mirror that its apt uses. It stands
# in for a base image where there is no registry to pull one from.
set -eu
archive=$1
# shellcheck source=/dev/null
suite=$(. /etc/os-release && echo "$VERSION_CODENAME")

# apt itself reads its sources, in either format. Other vendors' archives may use the release's
# name too, so the origin picks the system's own.
# shellcheck disable=SC2016 # apt's own variables
mirror=$(apt-get indextargets --format '$(ORIGIN) $(REPO_URI)' "Codename: $suite" \
    'Component: main' | awk '$1 == "Debian" || $1 == "Ubuntu" { print $2; exit }')
if [ -z "$mirror" ]; then
    echo "apt knows no mirror of $suite. Run 'apt-get update' first." >&2
    exit 1
fi

proxy=
eval "$(apt-config shell proxy "Acquire::${mirror%%:*}::Proxy")"
case $proxy in http*) export http_proxy="$proxy" https_proxy="$proxy" ;; esac
case $mirror in https:*) extra=--include=ca-certificates ;; *) extra= ;; esac
# Ubuntu keeps KaTeX and libmicrohttpd in universe.
if grep -qx ID=ubuntu /etc/os-release; then components=main,universe; else components=main; fi

work=$(mktemp -d)
trap 'rm -rf --one-file-system "$work"' EXIT
trap 'exit 1' INT TERM
tree=$work/tree
mkdir -p "$tree/etc/dpkg/dpkg.cfg.d"
echo force-unsafe-io >"$tree/etc/dpkg/dpkg.cfg.d/unsafe-io" # no waiting for the disk
# In a namespace of its own, an interrupted run leaves nothing mounted.
if ! unshare --mount debootstrap --variant=minbase --components=$components ${extra:+"$extra"} \
    "$suite" "$tree" "$mirror" >"$work/log" 2>&1; then
    cat "$work/log" >&2
    exit 1
fi

# How this machine reaches and trusts its mirror. Hooks are left out: their programs are not there.
apt-config dump | grep -iE '^Acquire::(https?::|Check-|Retries|Languages)' \
    >"$tree/etc/apt/apt.conf.d/50mirror" || true
[ -z "$extra" ] || cp -L /etc/ssl/certs/ca-certificates.crt "$tree/etc/ssl/certs/"
rm -rf "$tree"/var/cache/apt/archives/*.deb "$tree"/var/lib/apt/lists/*_* "$tree"/usr/share/locale/*

tar --create --file "$archive" --directory "$tree" --exclude='./dev/*' .
