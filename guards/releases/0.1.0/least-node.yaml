genesisFile: data/genesis.yaml
dataDirectory: data
