#!/bin/sh
# image-tree.sh PROGRAM TREE
# Lays out the container's whole file system: the program, the libraries that it loads, and for each
# of their packages its licence and the record that vulnerability scanners read.
set -eu
program=$1
tree=$2
records=$tree/var/lib/dpkg/status.d

install -D -m 755 "$program" "$tree/usr/local/bin/punctual"
install -D -m 644 /etc/os-release "$tree/etc/os-release"
echo 'punctual:x:65532:65532::/:/nonexistent' >"$tree/etc/passwd"
echo 'punctual:x:65532:' >"$tree/etc/group"
mkdir -p "$records" "$tree/usr/share"
cp -RL /usr/share/common-licenses "$tree/usr/share/"

record() {
    dpkg-query --status "$1" >"$records/$1"
    install -D -m 644 "/usr/share/doc/$1/copyright" "$tree/usr/share/doc/$1/copyright"
}

libraries=$(ldd "$program" | grep -o '/[^ ]*')
for library in $libraries; do
    install -D -m 755 "$library" "$tree$library"
    # By name alone, since dpkg may know the folder as either /lib or /usr/lib.
    record "$(dpkg-query --search "*/${library##*/}" | grep -v '^diversion' | sed 's/:.*//;q')"
done
# These are embedded in the program.
record libjs-katex
record fonts-katex
