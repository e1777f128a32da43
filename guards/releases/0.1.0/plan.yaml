version: 1
start: 2030-01-31T12:00:00Z
constants:
  addressPrefix: prxd
  tickMillis: 10
sequencers:
  - name: alpha
    publicKey: 3b6a27bcceb6a42d62a3a8d02a6f0d73653215771de243a63ac048a18b59da29
    amount: 999_999_900
    minimumFee: 0.25
    marginPermille: 70
allocations:
  - {address: prxd188m3859xgsjn7pzjjssmnagmnvyf08gg99v4n38nny8wv9l4zw0s0xajlc, amount: 50, count: 2}
