/** Questions about addresses, outputs, chains, delegations, sequencers and branches. */
package io.proxima.explorer.query;
