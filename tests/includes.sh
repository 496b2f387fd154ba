#!/bin/bash
# Checks the layout of the C under compute/, api/ and service/, in the current folder:
# a folder includes only itself and folders before it, no modules include one another in a circle,
# and no folder is crowded. A module is a .c file and its .h.
set -euo pipefail

FOLDERS=(
    compute/{base,poly,staircase,semigroup,ring,singularity,plane,class,stratum,hilbert,knot,family}
    api/{base,parse,polynomials,notation,layout,rings,query,value,format,routes} api
    service/{system,jobs,http,cli} service
)
MOST_MODULES=16

declare -A rank modules size
for i in "${!FOLDERS[@]}"; do rank[${FOLDERS[i]}]=$i; done
status=0 edges=

complain() {
    echo "$1" >&2
    status=1
}

check_includes() {
    local file=$1 folder=${1%/*} bracket header
    while read -r bracket header; do
        if [[ $bracket == '<' && ! -f $header ]]; then
            continue
        elif [[ ! ${rank[${header%/*}]:-} ]]; then
            complain "$file: includes $header, which is not a path into a listed folder"
        elif ((${rank[${header%/*}]} > ${rank[$folder]})); then
            complain "$file: includes $header, but ${header%/*} comes after $folder"
        else
            edges+="${file%.*} ${header%.*}"$'\n'
        fi
    done < <(sed -nE 's/^\s*#\s*include\s*(["<])([^">]+).*/\1 \2/p' "$file")
}

files=$(find compute api service -name '*.[ch]' | sort)
while read -r file; do
    folder=${file%/*}
    if [[ ! ${rank[$folder]:-} ]]; then
        complain "$file: $folder is not in the list of folders in $0"
        continue
    fi
    [[ ${modules[${file%.*}]:-} ]] || size[$folder]=$((${size[$folder]:-0} + 1))
    modules[${file%.*}]=seen
    check_includes "$file"
done <<<"$files"

for folder in "${!size[@]}"; do
    ((${size[$folder]} <= MOST_MODULES)) ||
        complain "$folder: has ${size[$folder]} modules, and may have $MOST_MODULES"
done

# tsort names the modules of each circle, and ignores an edge from a module to itself.
if ! circles=$(printf %s "$edges" | LC_ALL=C tsort 2>&1 >/dev/null); then
    circles=${circles//tsort: -: input contains a loop:/These modules include one another in a circle:}
    complain "${circles//tsort: /    }"
fi
exit $status
