// A PLC that runs the shipped block for one winder, with the roll that it winds. pymodbus holds its standard data block.
import { setTimeout as delay } from "node:timers/promises";
import { ModbusPlc } from "./modbus.js";
import { compile, layoutOf } from "./structured-text.js";

const members = Object.entries(layoutOf("OpcGatewayLoop"))
  .map(([name, { word, type }]) => ({ name, word, type: { REAL: "float32", DINT: "int32", INT: "int16" }[type] }));
const firstOutput = members.find(({ name }) => name === "SetCurrent").word;

export class BlockPlc {
  block = Object.assign(compile()("TensionLoop"), { TensionOn: 1, LineSpeed: 120 });
  /** In mm and m. */
  roll = { diameter: 200, thickness: 0.5, length: 0 };
  /** Is called after each cycle. */
  watch = () => {};

  async start() {
    this.peer = await new ModbusPlc().start();
    this.cycling = this.#cycle();
    return this;
  }

  /** The tags of some members, for a release that has no `blocks`. */
  tags(group, ...names) {
    return Object.fromEntries(members.filter(({ name }) => names.includes(name))
      .map(({ name, word, type }) => [`${group}.${name}`, { address: `holding:${word}`, type }]));
  }

  async stop() {
    this.isOver = true;
    await this.cycling;
    await this.peer.stop();
  }

  async #cycle() {
    const { block, roll, peer } = this;
    for (let last = performance.now(); !this.isOver; await delay(10)) {
      // Valid is read first, so that it is never newer than the setpoints.
      await Promise.all(members.filter(({ word }) => word >= firstOutput).sort((a, b) => (b.name === "Valid") - (a.name === "Valid"))
        .map(async ({ name, word, type }) => (block.Data[name] = await peer.ask("get", "holding", word, type))));
      const now = performance.now();
      const web = block.LineSpeed / 60000 * (now - last);
      last = now;
      roll.length += web;
      roll.diameter = Math.sqrt(roll.diameter ** 2 + 4000 / Math.PI * roll.thickness * web);
      block.Data.ReelSpeed = 1000 * block.LineSpeed / (Math.PI * roll.diameter);
      this.watch(block.call());
      await Promise.all(members.filter(({ word }) => word < firstOutput)
        .map(({ name, word, type }) => peer.ask("set", "holding", word, block.Data[name], type)));
    }
  }
}
