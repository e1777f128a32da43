/** @typedef {"localStorage" | "sessionStorage"} Place */

/**
 * Stands in where the browser forbids storage, until the page is reloaded.
 * @type {Map<string, string>}
 */
const memory = new Map();

/** @type {(place: Place, name: string, value: string) => void} */
export const keep = (place, name, value) => {
  try {
    window[place].setItem(name, value);
  } catch {
    memory.set(name, value);
  }
};

/** @type {(place: Place, name: string) => string | null | undefined} */
export const recall = (place, name) => {
  try {
    return memory.get(name) ?? window[place].getItem(name);
  } catch {
    return undefined;
  }
};
