#!/bin/bash
# Prints the rounds and bytes of problems that are split evenly over three nodes on loopback (ports 7811 to 7813).
# Each argument is a problem file, or AGENTS:VARIABLES for a generated problem, in which agent k pulls x towards its own
# target, and keeps two of its entries in a disc.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
running=()
trap '[ ${#running[@]} -eq 0 ] || kill "${running[@]}" 2>/dev/null; rm -rf "$work"' EXIT
[ $# -gt 0 ] || set -- 6:2 6000:2

write_files() {
  local agents=$1 variables=$2
  { echo name,k; seq "$agents" | awk '{ print "a" $1 "," $1 }'; } >"$work/agents.csv"
  cat >"$work/problem.yaml" <<PROBLEM
variables:
  x[1..$variables]: [-5, 5]
agents:
  - each: agents.csv
    minimize: sum((x[i] - 2 - sin(k*i))^2 for i in 1..$variables)
    uncertain:
      y: [0, 1.5]
    constraints:
      - x[1]*cos(y) + x[2]*sin(y) <= 2 + cos(k)
PROBLEM
}

cat >"$work/cluster.yaml" <<CLUSTER
nodes:
  n1: {address: "127.0.0.1:7811"}
  n2: {address: "127.0.0.1:7812"}
  n3: {address: "127.0.0.1:7813"}
split: even
CLUSTER

echo "| problem | rounds | frames | bytes |"
echo "|---|---|---|---|"
for problem in "$@"; do
  file=$problem
  if [ ! -f "$file" ]; then
    write_files "${problem%:*}" "${problem#*:}"
    file=$work/problem.yaml
  fi
  for node in 1 2 3; do
    "$root/cutsurf" node "$file" --cluster "$work/cluster.yaml" --name n$node --json \
      >"$work/n$node.json" 2>"$work/n$node.log" &
    running+=($!)
  done
  for process in "${running[@]}"; do
    wait "$process" || { cat "$work"/*.log >&2 && exit 1; }
  done
  running=()
  rounds=$(grep -oE '"rounds": *[0-9]+' "$work/n1.json" | awk 'NR == 1 { print $NF }')
  cat "$work"/n?.log | tr -d , | awk -v row="| $problem | $rounds" '
    / sent .* bytes in / { bytes += $(NF - 4); frames += $(NF - 1) }
    END { printf "%s | %d | %d |\n", row, frames, bytes }'
done
