#!/bin/bash
# Runs the three nodes of examples/cluster over TLS, each in a network namespace of its own: on clean links, with 10%
# packet loss, and with that loss and a partition that heals. Fails unless every node ends with the answer of one
# process. Needs Linux, root, iproute2 and nftables. Only the namespaces that it makes are touched, and it removes them.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
example=$root/examples/cluster
nodes=(west north east)
prefix=cutsurf$$
loss_percent=10
partition_seconds=10
# The handshakes take about 60 packets and the whole run several hundred, so the partition falls in the middle.
partition_after_packets=150
longest_run_seconds=300

work=$(mktemp -d)
made=()
running=()
clean_up() {
  [ ${#running[@]} -eq 0 ] || kill "${running[@]}" 2>/dev/null || true
  wait
  for namespace in "${made[@]}"; do ip netns delete "$namespace"; done
  rm -rf "$work"
}
trap clean_up EXIT
trap 'exit 4' INT TERM

fail() {
  echo "lossy-network.sh: $1" >&2
  exit 1
}

inside() { ip netns exec "$prefix-$1" "${@:2}"; }

add_namespace() {
  ip netns add "$prefix-$1"
  made+=("$prefix-$1")
  inside "$1" ip link set lo up
}

# The bridge has a namespace too, and no namespace has a route to anywhere else.
build_network() {
  add_namespace switch
  inside switch ip link add bridge0 up type bridge
  local host=0
  for node in "${nodes[@]}"; do
    host=$((host + 1))
    add_namespace "$node"
    inside switch ip link add "to-$node" type veth peer name wire netns "$prefix-$node"
    inside switch ip link set "to-$node" master bridge0 up
    inside "$node" ip address add "198.18.0.$host/24" dev wire
    inside "$node" ip link set wire up
    (cd "$work" && "$example/make-key.sh" "$node" 2>/dev/null && cat "$node.pem" >>trusted.pem)
  done
  sed -E 's/127\.0\.0\.1:780([123])/198.18.0.\1:7800/' "$example/cluster.yaml" >"$work/cluster.yaml"
  echo 'tls: {keystore: "{node}.p12", password-file: "{node}.password", trusted: trusted.pem, strict: true}' \
    >>"$work/cluster.yaml"
}

# Each node drops a share of what reaches it.
set_loss() {
  for node in "${nodes[@]}"; do
    inside "$node" nft -f - <<RULES
table inet faults
delete table inet faults
table inet faults {
  counter seen {}
  counter lost {}
  chain input {
    type filter hook input priority 0
    meta l4proto tcp tcp flags & (syn | rst) == 0 counter name seen
    meta l4proto tcp tcp flags & (syn | rst) == 0 numgen random mod 100 < $1 counter name lost drop
    meta l4proto tcp tcp flags & (syn | rst) != 0 numgen random mod 100 < $1 drop
  }
}
RULES
  done
}

packets() { inside "$1" nft list counter inet faults "$2" | awk '$1 == "packets" { print $2 }'; }

all_packets() {
  local sum=0
  for node in "${nodes[@]}"; do sum=$((sum + $(packets "$node" "$1"))); done
  echo $sum
}

cut_off_north() {
  for _ in $(seq 1200); do
    [ "$(packets north seen)" -lt $partition_after_packets ] || break
    sleep 0.05
  done
  inside switch ip link set to-north nomaster
  sleep $partition_seconds
  [ ! -e "$work/north.json" ] || fail "the run ended before the partition"
  inside switch ip link set to-north master bridge0
}

answer() { tr -d ' \n' <"$1" | grep -oE '"(status|objective|bound)":[^,]*|"solution":\{[^}]*\}' | awk 'NR <= 4'; }

run() {
  local title=$1 loss=$2 fault=$3
  set_loss "$loss"
  rm -f "$work"/{west,north,east}.json
  for node in "${nodes[@]}"; do
    ip netns exec "$prefix-$node" timeout -k 10 $longest_run_seconds "$root/cutsurf" node "$example/$node.yaml" \
      --cluster "$work/cluster.yaml" --name "$node" --output "$work/$node.json" >"$work/$node.log" 2>&1 &
    running+=($!)
  done
  $fault
  for process in "${running[@]}"; do
    wait "$process" || fail "a node failed ($title): $(cat "$work"/*.log)"
  done
  running=()
  for node in "${nodes[@]}"; do
    [ "$(answer "$work/$node.json")" = "$(answer "$work/alone.json")" ] || fail "$node has another answer ($title)"
  done
  printf '| %s | %s of %s | %.1f | the same |\n' "$title" "$(all_packets lost)" "$(all_packets seen)" \
    "$(grep -oE '"seconds": *[0-9.E-]+' "$work/west.json" | awk 'NR == 1 { print $NF }')"
}

"$root/cutsurf" solve "$root/examples/six-agents.yaml" --quiet --output "$work/alone.json" >/dev/null
answer "$work/alone.json" | grep -q optimal || fail "one process does not end optimal"
build_network
echo "| links | packets lost | seconds | answer |"
echo "|---|---|---|---|"
run "clean" 0 true
run "$loss_percent% loss" $loss_percent true
run "$loss_percent% loss, one node cut off for $partition_seconds s" $loss_percent cut_off_north
