# Every key, and none at its default.
version: 1
genesisFile: data/genesis.yaml
dataDirectory: data
retainedSlots: all
api:
  host: localhost
  port: 8001
  apiKeysFile: api-keys.txt
  corsOrigins: [https://shop.example]
  allowedHosts: [node.example]
  # Reading the configuration does not open the key store.
  tls: {keyStoreFile: plain.pem, passwordFile: passphrase.txt}
  limits:
    maxBodyBytes: 2048
    maxJsonDepth: 9
    maxBatchCalls: 10
    maxSubscriptions: 11
    maxWaitingCalls: 12
    maxConnections: 130
    requestsPerSecond: 14
peering:
  host: localhost
  port: 9001
  peers: [127.0.0.1:9002]
  peerExchange: false
  maxInbound: 3
  maxOutbound: 4
sequencers:
  - name: sample
    chainId: abababababababababababababababababababababababababababababababab
    keyFile: encrypted.pem
    passphraseFile: passphrase.txt
    minimumFee: 0.25
    marginPermille: 70
    feelessThreshold: 1_000
    freezeIdleOutputs: true
