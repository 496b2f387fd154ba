#!/bin/sh
# embed.sh KATEX_DIR FILE...
# Prints the C that defines embedded_files, which service/http/assets.h declares.
set -eu
katex=$1
shift
count=0
table=

# embed PATH FILE
embed() {
    length=$(wc -c <"$2")
    echo "static const unsigned char file_${count}[] = {"
    od -An -v -tu1 "$2" | tr -s ' ' ',' | cut -c2- | paste -d, - /dev/null
    echo '0};'
    table="$table    {\"$1\", file_$count, $length},
"
    count=$((count + 1))
}

echo '#include "service/http/assets.h"'
for file; do
    case $file in
    service/web/index.html) embed / "$file" ;;
    service/web/docs/index.html)
        embed /docs "$file"
        embed /docs/ "$file"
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
