/**
 * Everything is built from nodes and text, never from markup, so ledger data cannot become HTML.
 * @typedef {Node | string | number | false | null | undefined | Children} Child
 * @typedef {Child[]} Children
 * @typedef {Record<string, string | number | boolean | undefined>} Attributes Names that begin
 *   with two dashes set a CSS variable.
 */

/**
 * @param {string} selector a tag and its classes, such as `span.badge`
 * @param {Attributes} attributes
 * @param {Children} children
 */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  return fill(document.createElement(tag), classes, attributes, children);
}

/**
 * @param {string} selector
 * @param {Attributes} attributes
 * @param {Children} children
 */
export function svg(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  return fill(
    document.createElementNS("http://www.w3.org/2000/svg", tag),
    classes,
    attributes,
    children,
  );
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @template {HTMLElement | SVGElement} E
 * @param {E} element
 * @param {string[]} classes
 * @param {Attributes} attributes
 * @param {Children} children
 */
function fill(element, classes, attributes, children) {
  if (classes.length > 0) element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    if (name.startsWith("--")) element.style.setProperty(name, String(value));
    else element.setAttribute(name, String(value));
  }
  append(element, children);
  return element;
}

/**
 * @param {Element} parent
 * @param {Child} child
 */
function append(parent, child) {
  if (Array.isArray(child)) child.forEach((each) => append(parent, each));
  else if (child instanceof Node) parent.append(child);
  else if (child || child === 0) parent.append(String(child));
}

/**
 * Makes an element's children like another's, keeping those that stay, with their focus, selection
 * and animations. Gently, it also leaves a list alone while someone is pointing at it or is in it.
 * @param {Element} shown
 * @param {Element} wanted
 * @param {boolean} gently
 */
export function patchChildren(shown, wanted, gently) {
  const children = [...wanted.childNodes];
  children.forEach((child, i) => {
    const old = shown.childNodes[i];
    if (!old) shown.append(child);
    else if (old.nodeName !== child.nodeName || classOf(old) !== classOf(child))
      old.replaceWith(child);
    else if (old instanceof Element) patch(old, /** @type {Element} */ (child), gently);
    else if (old.nodeValue !== child.nodeValue) old.nodeValue = child.nodeValue;
  });
  while (shown.childNodes.length > children.length) shown.lastChild?.remove();
}

/** @param {Node} node */
const classOf = (node) => (node instanceof Element ? node.getAttribute("class") : null);

/**
 * @param {Element} shown
 * @param {Element} wanted
 * @param {boolean} gently
 */
function patch(shown, wanted, gently) {
  const drawsItself = shown.localName.includes("-");
  if (drawsItself || (gently && shown.matches(".holds") && isInUse(shown))) return;
  for (const name of shown.getAttributeNames()) {
    if (!wanted.hasAttribute(name) && name !== "open") shown.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (shown.getAttribute(name) === value) continue;
    // The content security policy allows styles only through the object model.
    if (name === "style") /** @type {HTMLElement} */ (shown).style.cssText = value;
    else shown.setAttribute(name, value);
  }
  patchChildren(shown, wanted, gently);
}

/** @param {Element} element */
function isInUse(element) {
  const selection = getSelection();
  return (
    // On a touch screen, `:hover` stays long after the finger has gone.
    (element.matches(":hover") && matchMedia("(hover: hover)").matches) ||
    element.matches(":has(:focus-visible)") ||
    (selection?.type === "Range" && element.contains(selection.anchorNode))
  );
}
