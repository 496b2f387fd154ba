#!/bin/sh
# embed.sh VERSION KATEX_DIR FILE...
# Prints the C that defines embedded_files, which service/http/assets.h declares.
set -eu
version=$1
katex=$2
shift 2
count=0
table=
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# The pages name their assets by a digest of them all, so that a browser may keep those for good.
assets=assets-$(cat "$0" service/bundle.awk "$@" "$katex"/katex.min.* "$katex"/fonts/*.woff2 |
    sha256sum | cut -c1-12)

# array NAME FILE
array() {
    echo "static const unsigned char $1[] = {"
    od -An -v -tu1 "$2" | tr -s ' ' ',' | cut -c2- | paste -d, - /dev/null
    echo '0};'
}

# embed PATH FILE
embed() {
    case $2 in
    *.woff2) : >"$work/packed" ;;
    *) gzip -9n <"$2" >"$work/packed" ;;
    esac
    array "file_$count" "$2"
    array "packed_$count" "$work/packed"
    table="$table    {\"$1\", file_$count, $(wc -c <"$2"), packed_$count, $(wc -c <"$work/packed")},
"
    count=$((count + 1))
}

# page PATH FILE
page() {
    sed "s#\./assets/#./$assets/#g; s/@VERSION@/$version/g" "$2" >"$work/page"
    embed "$1" "$work/page"
}

echo '#include "service/http/assets.h"'
for file; do
    case $file in
    service/web/index.html) page / "$file" ;;
    service/web/families.html) page /families "$file" ;;
    service/web/docs/index.html)
        page /docs "$file"
        page /docs/ "$file"
        ;;
    service/web/main.js | service/web/families.js)
        awk -f service/bundle.awk "$file" >"$work/script"
        embed "/assets/${file##*/}" "$work/script"
        ;;
    service/web/site.css)
        sed -n 's#^@import "\(.*\)";#service/web/\1#p' "$file" | xargs cat >"$work/style"
        embed /assets/site.css "$work/style"
        ;;
    service/web/*) embed "/assets/${file#service/web/}" "$file" ;;
    *) embed "/${file##*/}" "$file" ;;
    esac
done
for file in "$katex/katex.min.js" "$katex/katex.min.css" "$katex"/fonts/*.woff2; do
    embed "/assets/katex/${file#"$katex"/}" "$file"
done
printf 'const EmbeddedFile embedded_files[] = {\n%s};\n' "$table"
echo "const size_t embedded_file_count = $count;"
echo "const char embedded_assets[] = \"/$assets/\";"
