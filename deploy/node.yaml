# A node that follows the ledger and serves its API. docs/operations.md explains every key.
# Relative paths start at this file's directory.
genesisFile: genesis.yaml
dataDirectory: /var/lib/proxima

api:
  host: 127.0.0.1
  port: 8640

peering:
  # 0.0.0.0 lets other machines dial this node.
  host: 127.0.0.1
  port: 9640
  # Each is [NODE_ID@]HOST[:PORT].
  peers: []

# sequencers:
#   - name: alpha
#     keyFile: alpha.pem
#     passphraseFile: passphrase.txt
#     minimumFee: 0.001
