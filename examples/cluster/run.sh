#!/bin/sh
# Solves the six-agent problem in three processes, each of which reads only its own agents, and then checks the
# three results together. Options go to every node: ./run.sh --gap 1e-9
set -eu
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
cutsurf=${CUTSURF:-$here/../../cutsurf}
[ -x "$cutsurf" ] || cutsurf=$here/../../bin/cutsurf
results=$(mktemp -d)
running=
# shellcheck disable=SC2086 # a list of process ids
trap '[ -z "$running" ] || kill $running 2>/dev/null; rm -rf "$results"' EXIT
trap 'exit 4' INT TERM

for node in west north east; do
  "$cutsurf" node "$here/$node.yaml" --cluster "$here/cluster.yaml" --name $node \
    --output "$results/$node.json" "$@" >"$results/$node.txt" &
  running="$running $!"
done
status=0
for process in $running; do
  wait "$process" || status=$?
done
running=

for node in west north east; do
  echo "== $node"
  cat "$results/$node.txt"
done
[ $status -eq 0 ] || exit $status
echo "== all together"
"$cutsurf" verify "$here/west.yaml" "$results/west.json" "$here/north.yaml" "$results/north.json" \
  "$here/east.yaml" "$results/east.json"
