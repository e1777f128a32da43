import { apiKey, call } from "./calls.js";

const RETRY_MILLIS = 2000;

/**
 * Delivers the recent vertices and then each new one, some of them twice. While the WebSocket is
 * down, or where a proxy does not pass it, it polls.
 * @param {number} slots
 * @param {(vertex: Api["Vertex"]) => void} deliver
 * @param {AbortSignal} until
 */
export async function followVertices(slots, deliver, until) {
  while (!until.aborted) {
    await subscribe(slots, deliver, until);
    if (until.aborted) return;
    const recent = await call("listVertices", { slots }).catch(() => ({ items: [] }));
    recent.items.forEach(deliver);
    await new Promise((wake) => setTimeout(wake, RETRY_MILLIS));
  }
}

/**
 * @param {number} slots
 * @param {(vertex: Api["Vertex"]) => void} deliver
 * @param {AbortSignal} until
 * @returns {Promise<unknown>} settles when the subscription has ended
 */
function subscribe(slots, deliver, until) {
  const url = new URL("/ws", location.href.replace(/^http/, "ws"));
  if (apiKey()) url.searchParams.set("apiKey", apiKey());
  const socket = new WebSocket(url);
  // Browsers log an error for a socket that is closed before it is open.
  const close = () => socket.readyState === WebSocket.OPEN && socket.close();
  until.addEventListener("abort", close);
  socket.onopen = () => {
    const request = { jsonrpc: "2.0", id: 1, method: "subscribeVertices", params: { slots } };
    if (until.aborted) close();
    else socket.send(JSON.stringify(request));
  };
  socket.onmessage = ({ data }) => {
    const { error, params } = JSON.parse(data);
    if (error || params?.error) close();
    else if (params?.event) deliver(params.event);
  };
  return new Promise((ended) => (socket.onclose = ended)).finally(() =>
    until.removeEventListener("abort", close),
  );
}
