import assert from "node:assert/strict";
import { test } from "node:test";
import { AttributeIds, connected, id } from "./support/client.js";
import { until } from "./support/gateway.js";
import { Wire, chunk, hello, words } from "./support/wire.js";

const { gateway, client } = await connected(test);
const { port } = gateway;
const reads = (count) => ({
  nodesToRead: Array(count).fill({ nodeId: id("Winder1.Settings.TensionSetpoint"), attributeId: AttributeIds.Value }),
});
const works = async (wire) => assert.equal((await wire.send("Read", reads(1))).results[0].value.value, 180);

test("Acknowledge stays within the client's buffers, crosswise, and answers any version with 0", async (t) => {
  for (const [limits, expected] of [
    [{ receive: 8192, send: 9000 }, [0, 9000, 8192]],
    [{ receive: 2 ** 31 - 1, send: 2 ** 31 - 1, version: 7 }, [0, 65535, 65535]],
  ]) {
    const wire = await Wire.greeted(t, port, { ...limits, url: "opc.tcp://elsewhere.example:1/" });
    const [ack] = await until(() => wire.chunks.length && wire.chunks);
    assert.deepEqual(
      [8, 12, 16].map((offset) => ack.readUInt32LE(offset)),
      expected,
    );
  }
});

test("a bad start closes that connection alone, with the status that says why", async (t) => {
  for (const [bytes, status] of [
    [Buffer.from("GET / HTTP/1.1\r\n\r\n"), "BadTcpMessageTypeInvalid"],
    [Buffer.concat([Buffer.from("HELF"), words(2 ** 31)]), "BadTcpMessageTooLarge"],
    [Buffer.concat([Buffer.from("HELF"), words(4)]), "BadTcpMessageTypeInvalid"],
    [hello({ url: "x".repeat(4097) }), "BadTcpEndpointUrlInvalid"],
    [hello({ receive: 1024 }), "BadConnectionRejected"],
    [chunk("HELF", words(0)), "BadDecodingError"],
    [Buffer.concat([hello(), hello()]), "BadTcpMessageTypeInvalid"],
    [Buffer.concat([hello(), chunk("MSGF", words(1, 1, 1, 1))]), "BadSecureChannelIdInvalid"],
  ]) {
    assert.equal(await (await Wire.connect(t, port)).refusal(bytes), status);
  }
  assert.equal(await client.value("Winder1.Settings.TensionSetpoint"), 180);
});

test("a broken rule on an open channel closes it", async (t) => {
  const spoilers = {
    BadSecurityChecksFailed: [(wire) => wire.sequence++, (wire) => wire.sequence--],
    BadSecureChannelTokenUnknown: [(wire) => wire.tokenId++],
    BadSecureChannelIdInvalid: [(wire) => wire.channelId++],
    BadDecodingError: [(wire) => wire.socket.write(wire.frame(wire.body("Read", reads(5)).subarray(0, -9))),
      (wire) => wire.socket.write(wire.frame(words(0), "C"))],
  };
  for (const [status, ways] of Object.entries(spoilers)) {
    for (const spoil of ways) {
      const wire = await Wire.session(t, port);
      spoil(wire);
      assert.equal((await wire.send("Read", reads(1))).fault, status);
    }
  }
});

test("requests arrive whole whether TCP splits them or joins them", async (t) => {
  const wire = await Wire.session(t, port);
  for (const byte of wire.frame(wire.body("Read", reads(1)))) {
    await new Promise((resolve) => wire.socket.write(Buffer.of(byte), () => setImmediate(resolve)));
  }
  wire.socket.write(Buffer.concat([2, 3].map((count) => wire.frame(wire.body("Read", reads(count))))));
  const responses = await Promise.all([2, 1, 0].map((back) => wire.response(wire.requests - back)));
  assert.deepEqual(responses.map((response) => response.results.length), [1, 2, 3]);
});

test("large messages travel in chunks that fit 8,192-byte buffers", async (t) => {
  const wire = await Wire.session(t, port, { receive: 8192, send: 8192 });
  assert.equal((await wire.send("Read", reads(5000))).results.length, 5000);
  assert.ok(wire.chunks.some((part) => part.toString("ascii", 0, 4) === "MSGC"));
  assert.ok(wire.chunks.every((part) => part.length <= 8192));
});

test("an aborted request gets no answer, a response over the client's limits gets a fault, and the channel goes on", async (t) => {
  for (const limits of [{ message: 20000 }, { receive: 8192, chunks: 2 }]) {
    const wire = await Wire.session(t, port, limits);
    const aborted = ++wire.requests;
    wire.socket.write(Buffer.concat([wire.frame(words(1, 2), "C", aborted), wire.frame(words(0x80b80000, -1), "A", aborted)]));
    assert.equal((await wire.send("Read", reads(5000))).fault, "BadResponseTooLarge");
    await works(wire);
    assert.ok(!wire.responses.has(aborted));
  }
});

test("sequence numbers start anywhere, and wrap", async (t) => {
  const wire = await Wire.greeted(t, port);
  wire.sequence = 4294966270;
  await wire.open();
  await wire.create();
  wire.sequence = 500;
  await wire.send("ActivateSession");
  await works(wire);
});

test("a renewal keeps the channel, and the old token until the client has used the new one", async (t) => {
  const wire = await Wire.session(t, port);
  const { channelId, tokenId: old } = wire;
  const renewed = (await wire.open({ requestType: 1 })).securityToken;
  assert.deepEqual([renewed.channelId, renewed.tokenId === old], [channelId, false]);
  for (const tokenId of [old, renewed.tokenId]) {
    wire.tokenId = tokenId;
    await works(wire);
    assert.equal(wire.chunks.at(-1).readUInt32LE(12), tokenId);
  }
  wire.tokenId = old;
  assert.equal((await wire.send("Read", reads(1))).fault, "BadSecureChannelTokenUnknown");
});

test("a token that is not renewed ends its connection", async (t) => {
  const wire = await Wire.greeted(t, port);
  await wire.open({ requestedLifetime: 1000 });
  await gateway.logs(/did not renew its security token/);
  await until(() => wire.closed);
});
