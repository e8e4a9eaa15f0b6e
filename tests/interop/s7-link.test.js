// What is an S7's own, against Snap7's server. links.test.js has what every link does.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Cable } from "./support/cable.js";
import { capture } from "./support/capture.js";
import { connected } from "./support/client.js";
import { winder } from "./support/gateway.js";
import { cycles, tagsOf } from "./support/links.js";
import { Simatic } from "./support/plcs/simatic.js";

const plc = await new Simatic().start({ DB1: 200, DB7: 4000, DB8: 4000, MK: 20, PE: 80, PA: 4 });
const [cable, guarded, direct] = await Promise.all([Cable.to(plc), Cable.to(plc), Cable.to(plc)]);
const names = Array.from({ length: 70 }, (_, i) => `W${i}`);
plc.change("DB7", (bytes) => names.forEach((_, i) => bytes.writeFloatBE(i + 0.5, 4 * i) && bytes.writeInt8(-i % 50, 1000 + 30 * i)));
plc.change("DB1", (bytes) => bytes.writeInt32BE(-70000, 100));
plc.change("PE", (bytes) => bytes.writeUInt16BE(40000, 64));
plc.change("MK", (bytes) => (bytes[2] = 1));

// An S7-1200 that does not permit PUT/GET sets up the session, and then acknowledges each job with error 8104.
guarded.deliver = (answer, send) =>
  send(answer[19] === 4 ? Buffer.from([3, 0, 0, 19, 2, 0xf0, 0x80, 0x32, 2, 0, 0, answer[11], answer[12], 0, 0, 0, 0, 0x81, 4]) : answer);

const link = (name, { port }, more) => ({ name, protocol: "s7", endpoint: `127.0.0.1:${port}`, timeout: 10000, ...more });
const each = (tags) => Object.assign({}, ...names.map((name, i) => tagsOf(name, tags(i))));
const { gateway, client } = await connected(test, {
  loops: [...names, "Areas"].map((name) => ({ ...winder, name })),
  links: [
    link("Many", cable, {
      read: each((i) => ({
        "Inputs.LineSpeed": { address: `DB7.DBD${4 * i}`, type: "float32" },
        "Inputs.AmbientTemperature": { address: `DB7.DBB${1000 + 30 * i}`, type: "int8" },
      })),
      write: each((i) => ({
        "Settings.TensionSetpoint": { address: `DB8.DBD${4 * i}`, type: "int32", offset: i },
        "Settings.StallTension": { address: `DB8.DBB${1000 + 2 * i}`, type: "uint8", offset: i },
      })),
    }),
    link("Areas", plc, {
      read: tagsOf("Areas", {
        "Inputs.LineSpeed": { address: "%IW64", type: "uint16", scale: 0.001 },
        "Inputs.ReelSpeed": { address: "VD100", type: "int32", scale: -0.001 },
        "Inputs.Run": "M2.0",
        "Inputs.ThermalSwitch": "DB9.DBX0.0",
      }),
      write: tagsOf("Areas", { "Settings.StallTension": { address: "QW2", type: "int16" } }),
    }),
    link("Guarded", guarded, { read: { "W0.Inputs.Run": "M2.0" } }),
    link("Direct", direct, {
      tsap: { local: "10.00", remote: "02.00" },
      read: { "W1.Inputs.MeasuredTension": { address: "PIW256", type: "int16" } },
      write: { "W1.Settings.TensionSetpoint": { address: "PQW256", type: "int16" } },
    }),
  ],
});
test.after(() => Promise.all([cable.close(), guarded.close(), direct.close(), plc.stop()]));

test("280 variables travel several to a job, and no message is longer than the PDU", async () => {
  await cycles(client, "Many", 2);
  const written = plc.read("DB8");
  for (const [i, name] of names.entries()) {
    assert.equal(await client.value(`${name}.Inputs.LineSpeed`), i + 0.5);
    assert.equal(await client.value(`${name}.Inputs.AmbientTemperature`), 0 - i % 50);
    assert.deepEqual([written.readInt32BE(4 * i), written[1000 + 2 * i], written[1001 + 2 * i]], [180 + i, 100 + i, 0]);
  }
  assert.equal(Math.max(...cable.traffic.map(({ data }) => data.length - 7)), 240);
  const reads = cable.traffic.filter(({ fromServer, data }) => !fromServer && data[17] === 4);
  assert.equal(Math.max(...reads.map(({ data }) => data[18])), 19);
});

test("inputs, outputs, flags and V memory are where Snap7 has them", async () => {
  await cycles(client, "Areas", 2);
  const inputs = ["LineSpeed", "ReelSpeed", "Run"].map((name) => client.value(`Areas.Inputs.${name}`));
  assert.deepEqual(await Promise.all(inputs), [40, 70, true]);
  assert.deepEqual([...plc.read("PA")], [0, 0, 0, 100]);
});

test("tshark finds the configured TSAPs, and direct peripheral access for PIW and PQW", async () => {
  await cycles(client, "Direct", 2);
  const decoded = capture(direct.traffic.slice(0, 8), gateway.folder, 102)("-V", "-Y", "tcp.dstport == 102");
  assert.match(decoded, /Source TSAP: 1000.*Destination TSAP: 0200/s);
  assert.match(decoded, /Read Var.*\(P 256.0 BYTE 2\).*Write Var.*\(P 256.0 BYTE 2\).*Data: 00b4/s);
});

test("the two usual faults come with their remedies", async () => {
  await gateway.logs(/DB9.DBX0.0: the PLC has no such .*untick 'Optimized block access'/);
  await gateway.logs(/Guarded: .*tick 'Permit access with PUT\/GET/);
});
