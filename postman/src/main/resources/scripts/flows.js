// The variables that need a key. The flows take all others from earlier answers.

/** @type {Record<string, () => string>} */
const MAKERS = {
  newAddress: () => store("address", addressOf(store("senderPublicKey", newKey()))),
  newRecipient: () => store("recipient", newRecipient()),
  signedTransaction: () => signed(stored("unsignedTransaction")),
  releaseSignature: () => signFor("proxima/release", stored("delegationOutputId")),
};

prepareRequest((name) => MAKERS[name] && pm.variables.set(name, MAKERS[name]()));
