# Three nodes on this machine. Every node gets a copy of this file.
nodes:
  west: {address: "127.0.0.1:7801", agents: [a1, a2]}
  north: {address: "127.0.0.1:7802", agents: [a3, a4]}
  east: {address: "127.0.0.1:7803", agents: [a5, a6]}
# Between machines, make each node's key with make-key.sh, and add:
# tls: {keystore: "{node}.p12", password-file: "{node}.password", trusted: trusted.pem, strict: true}
