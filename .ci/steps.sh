# shellcheck shell=bash
# Named, timed steps that may run side by side. A step's output is printed whole when it ends. One
# that fails does not stop the others, but makes `finish` fail.

records=$(mktemp -d)
TIMEFORMAT='%0U + %0S'

# step NAME COMMAND...
step() {
    local name=$1 start=$SECONDS verdict=ok log
    shift
    log=$(mktemp -p "$records")
    (time "$@" >"$log" 2>&1 </dev/null) 2>"$log.time" || verdict=FAILED
    {
        flock 9
        echo "=== $name"
        cat "$log"
        printf '%-7s %4d s, %4d s of processor  %s\n' $verdict $((SECONDS - start)) \
            $(($(<"$log.time"))) "$name" | tee -a "$records/summary"
    } 9>"$records/lock"
    [ $verdict = ok ]
}

# skip NAME REASON
skip() {
    {
        flock 9
        printf '%-36s %s: %s\n' SKIPPED "$1" "$2" | tee -a "$records/summary"
    } 9>"$records/lock"
}

finish() {
    wait
    echo "=== $SECONDS s in all"
    cat "$records/summary"
    # This is 1 only if the summary was read and no step failed.
    grep -q ^FAILED "$records/summary"
    exit $(($? != 1))
}
