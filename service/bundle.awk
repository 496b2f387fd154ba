# awk -f bundle.awk ENTRY.js
# Prints a module and all that it imports as one script, without comments and indentation. Each
# module becomes a function that returns its exports. It knows only the forms that the explorer
# uses: named imports from ./, `export` before a declaration, no circles, and no text that spans lines.
function name_of(file) {
    sub(/.*\//, "", file)
    gsub(/[^A-Za-z]/, "_", file)
    return "$" file
}

function bundle(file,    line, more, body, exports, in_comment, parts, status) {
    if (file in seen)
        return
    seen[file] = 1
    while ((status = getline line <file) > 0) {
        sub(/^ +/, "", line)
        if (in_comment || (line ~ /^\/\*/ && line !~ /\*\/./)) {
            in_comment = line !~ /\*\/$/
            continue
        }
        if (line ~ /^import \{/) {
            while (line !~ /;$/ && (getline more <file) > 0)
                line = line more
            split(line, parts, "\"")
            bundle(folder substr(parts[2], 3))
            sub(/^import/, "const", line)
            sub(/from ".*/, "= " name_of(parts[2]) ";", line)
        } else if (sub(/^export /, "", line)) {
            split(line, parts, /[ (]/)
            exports = exports parts[parts[1] == "async" ? 3 : 2] ","
        }
        if (line != "" && line !~ /^\/\//)
            body = body line "\n"
    }
    if (status < 0) {
        print "bundle.awk: cannot read " file >"/dev/stderr"
        exit 1
    }
    printf "const %s = (() => {\n%sreturn {%s};\n})();\n", name_of(file), body, exports
}

BEGIN {
    folder = ARGV[1]
    sub(/[^\/]*$/, "", folder)
    bundle(ARGV[1])
}
