# Neither node lists its agents: each hosts those of its own file.
nodes:
  mill: {address: "127.0.0.1:7801"}
  bakery: {address: "127.0.0.1:7802"}
# Between machines, make each node's key with ../make-key.sh, and add:
# tls: {keystore: "{node}.p12", password-file: "{node}.password", trusted: trusted.pem, strict: true}
