#!/bin/sh
# Runs every node of a folder's cluster.yaml in a process of its own, from NODE.yaml, and then checks the results
# together. The folder is this one unless another comes first. Options go to every node: ./run.sh owners --gap 1e-9
set -eu
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
cutsurf=${CUTSURF:-$here/../../cutsurf}
[ -x "$cutsurf" ] || cutsurf=$here/../../bin/cutsurf
folder=$here
if [ -d "${1:-}" ]; then
  folder=$1
  shift
fi
nodes=$(sed -n 's/^  \([a-z]*\): {address.*/\1/p' "$folder/cluster.yaml")
results=$(mktemp -d)
running=
# shellcheck disable=SC2086 # a list of process ids
trap '[ -z "$running" ] || kill $running 2>/dev/null; rm -rf "$results"' EXIT
trap 'exit 4' INT TERM

for node in $nodes; do
  "$cutsurf" node "$folder/$node.yaml" --cluster "$folder/cluster.yaml" --name "$node" \
    --output "$results/$node.json" "$@" >"$results/$node.txt" &
  running="$running $!"
done
status=0
for process in $running; do
  wait "$process" || status=$?
done
running=

set --
for node in $nodes; do
  echo "== $node"
  cat "$results/$node.txt"
  set -- "$@" "$folder/$node.yaml" "$results/$node.json"
done
[ $status -eq 0 ] || exit $status
echo "== all together"
"$cutsurf" verify "$@"
