// A proxy in front of pymodbus that adds the quirks of a real device.
import { once } from "node:events";
import net from "node:net";

export class QuirkyPlc {
  /** @type {(code: number) => number} The exception with which a function code is answered; 0 for none. */
  refuses = () => 0;
  /** For so many ms after a connect, requests are thrown away. */
  startupTime = 0;
  /** @type {(request: Buffer) => boolean} Whether this request gets no answer at all. */
  ignores = () => false;

  static async open(context, plc, quirks) {
    const self = Object.assign(new QuirkyPlc(), quirks);
    const server = net.createServer({ noDelay: true }, (client) => {
      const [device, since] = [net.connect({ port: plc.port, host: "127.0.0.1", noDelay: true }), Date.now()];
      device.on("error", () => {}).pipe(client);
      client.on("error", () => {}).on("close", () => device.destroy()).on("data", (request) => {
        if (Date.now() - since < self.startupTime || self.ignores(request)) return;
        const exception = self.refuses(request[7]);
        if (exception) client.write(Buffer.from([...request.subarray(0, 5), 3, request[6], request[7] | 0x80, exception]));
        else device.write(request);
      });
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    context.after(() => server.close());
    self.link = { ...plc.link, endpoint: `127.0.0.1:${server.address().port}` };
    return self;
  }
}
