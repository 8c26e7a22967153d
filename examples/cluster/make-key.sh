#!/bin/sh
# Makes one node's key in the current folder: NODE.p12 and NODE.password stay here, NODE.pem goes to all nodes.
set -eu
node=${1:?usage: make-key.sh NODE}
keytool=${JAVA_HOME:+$JAVA_HOME/bin/}keytool
if [ -e "$node.p12" ] || [ -e "$node.password" ]; then
  echo "make-key.sh: $node already has a key here" >&2
  exit 1
fi
umask 077
head -c 24 /dev/urandom | base64 >"$node.password"
"$keytool" -genkeypair -keyalg EC -groupname secp256r1 -validity 730 -alias "$node" -dname "CN=$node" \
  -keystore "$node.p12" -storetype PKCS12 -storepass:file "$node.password"
"$keytool" -exportcert -rfc -alias "$node" -keystore "$node.p12" -storepass:file "$node.password" >"$node.pem"
