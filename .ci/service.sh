# Sourced by the checks that run a service. Gives $work, and after serve, $url and $kafka.
work=$(mktemp -d)
pid=
trap 'stop -9; rm -rf "$work"' EXIT

# serve DATA [SEASON...]
serve() {
  : >"$work/serve.log"
  ./drave serve --port 0 --kafka-port 0 --data "$@" >"$work/serve.log" 2>&1 &
  pid=$!
  until grep -q 'Drave is ready' "$work/serve.log"; do
    kill -0 "$pid" 2>/dev/null || { cat "$work/serve.log"; return 1; }
    sleep 0.2
  done
  read -r url kafka < <(sed -n 's/^Drave is ready at \(.*\), with Kafka at \(.*\)/\1 \2/p' "$work/serve.log")
}

# stop [SIGNAL]
stop() {
  [ -z "$pid" ] || { kill "$@" "$pid" && wait "$pid"; } 2>/dev/null || true
  pid=
}

# status EXPRESSION: prints a Python expression of s, the status of season $id.
status() {
  curl -fsS "$url/api/seasons/$id/status" | python3 -c "import json, sys; s = json.load(sys.stdin); print($1)"
}

# await EXPRESSION
await() {
  local deadline=$((SECONDS + 120))
  until [ "$(status "$1")" = True ]; do
    [ $SECONDS -lt $deadline ] || { echo "timed out: $1"; cat "$work/serve.log"; return 1; }
    sleep 0.2
  done
}
