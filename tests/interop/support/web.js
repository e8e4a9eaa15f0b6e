import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { createServer } from "node:net";
import { text } from "node:stream/consumers";
import { until } from "./gateway.js";

/** Port 0 turns the dashboard off, so the system is asked for a free one beforehand. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** The address that the gateway prints, without its last slash. */
export const dashboardOf = (gateway) => until(() => gateway.log.match(/The dashboard is at (\S+)\/\s/)?.[1], "the dashboard's address");

/** The response, once its headers have come. Unlike fetch, this can set Host and Origin, and trust one certificate. */
export async function open(url, options = {}) {
  const [response] = await once((url.startsWith("https") ? https : http).request(url, { agent: false, ...options }).end(), "response");
  return response;
}

export async function request(url, options) {
  const response = await open(url, options);
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}
