// What the tests of both kinds of link look for at the gateway.
import { until } from "./gateway.js";

export const LinkState = { Connecting: 0, Connected: 1, Degraded: 2, Disconnected: 3, Listening: 4 };
export const InputLost = 1 << 2;
export const SensorFault = 1 << 10;

/** Turns { "Inputs.Run": address } into the entries of a link for this loop. */
export const tagsOf = (loop, tags) => Object.fromEntries(Object.entries(tags).map(([signal, address]) => [`${loop}.${signal}`, address]));

export async function reaches(client, link, state) {
  try {
    await until(async () => await client.value(`Links.${link}.State`) === LinkState[state], `${link} to be ${state}`);
  } catch (error) {
    throw new Error(`${error.message}. Its last error: ${await client.value(`Links.${link}.LastError`)}`, { cause: error });
  }
}

export async function cycles(client, link, count) {
  const first = await client.value(`Links.${link}.Cycles`);
  await until(async () => await client.value(`Links.${link}.Cycles`) >= first + count, `${count} cycles of ${link}`);
}

export const alarmed = (client, loop, mask) =>
  until(async () => await client.value(`${loop}.Outputs.AlarmWord`) & mask, `alarm ${mask} of ${loop}`);
