/** @type {(options: object) => void} */
const showSpecification = Reflect.get(window, "SwaggerUIBundle");

/** @type {object} */
const specification = await (await fetch("/openapi.json")).json();

showSpecification({
  // Requests go to the node that served this page, whatever its port.
  spec: { ...specification, servers: [{ url: window.location.origin }] },
  dom_id: "#operations",
  deepLinking: true,
  displayOperationId: true,
  tryItOutEnabled: true,
  validatorUrl: null,
});
