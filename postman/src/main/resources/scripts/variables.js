// Before each request, makes the variables that it names. A value in the environment wins.

/** @param {string} name */
const stored = (name) => String(pm.variables.get(name) ?? "");

/**
 * @param {string} name
 * @param {string} value
 */
function store(name, value) {
  pm.collectionVariables.set(name, value);
  return value;
}

/**
 * Calls `make` with the name of each variable in the request, and holds the request until then.
 * @param {(name: string) => unknown} make
 */
function prepareRequest(make) {
  const text = `${pm.request.url} ${pm.request.body?.raw}`;
  const names = new Set(text.match(/(?<=\{\{)\w+(?=\}\})/g));
  // The sandbox waits for timers, but not for promises.
  const hold = setInterval(() => {}, 1000);
  (async () => {
    for (const name of names) if (!pm.environment.get(name)) await make(name);
  })()
    .catch((error) =>
      pm.test("The request's variables can be made", () => pm.expect.fail(error.message)),
    )
    .finally(() => clearInterval(hold));
}
