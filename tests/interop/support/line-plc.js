// A PLC that runs the shipped blocks for one line. Its machine is the simulator's remote I/O, and the gateway polls its data blocks.
import { setTimeout as delay } from "node:timers/promises";
import { FrameServer } from "./plcs/frame-server.js";
import { compile, layoutOf } from "./structured-text.js";

const blockLength = 100;
const codecs = { REAL: "FloatBE", DINT: "Int32BE", INT: "Int16BE" };
const any = (blocks, name) => +blocks.some((block) => block[name]);

export class LinePlc extends FrameServer {
  /** Each unit's function block, by its name. A drive has only its Data. */
  blocks = {};
  /** Is called after each cycle. */
  watch = () => {};
  #units = [];
  #rollCounts = {};
  #mayMove = false;
  #stoppedAt;

  /** @param {{ line: string, loops: string[], drives?: Record<string, string[]>, turret?: string }} machine */
  constructor(simulator, machine) {
    super();
    Object.assign(this, { simulator, drives: {} }, machine);
    const create = compile();
    const add = (name, structure, block) => {
      this.blocks[name] = block ? create(block) : { Data: create(structure) };
      this.#units.push({ name, members: Object.entries(layoutOf(structure)), data: this.blocks[name].Data });
    };
    add(this.line, "OpcGatewayLine", "TensionLine");
    this.loops.forEach((name) => add(name, "OpcGatewayLoop", "TensionLoop"));
    Object.keys(this.drives).forEach((name) => add(name, "OpcGatewayDrive"));
    if (this.turret) add(this.turret, "OpcGatewayTurret", "TurretChange");
  }

  /** The keys of a link to it. */
  get link() {
    const blocks = Object.fromEntries(this.#units.map(({ name }, place) => [name, `holding:${place * blockLength}`]));
    return { name: "Plc", protocol: "modbus", endpoint: `127.0.0.1:${this.port}`, period: 20, timeout: 10000, blocks };
  }

  async start() {
    await this.listen();
    this.cycling = (async () => {
      for (; !this.isOver; await delay(15)) {
        await this.simulator.exchange();
        this.#program(this.simulator.values);
        this.watch();
      }
    })();
    return this;
  }

  async stop() {
    this.isOver = true;
    await Promise.all([this.cycling, super.stop()]);
  }

  lengthOf(bytes) {
    return bytes.length < 6 ? Infinity : 6 + bytes.readUInt16BE(4);
  }

  /** Reads holding registers, or writes one or several. */
  answer(frame) {
    const [code, start, count] = [frame[7], frame.readUInt16BE(8), frame.readUInt16BE(10)];
    const memory = Buffer.alloc(2 * blockLength * this.#units.length);
    const each = (act) => this.#units.forEach(({ members, data }, place) =>
      members.forEach(([name, { word, type }]) => act(data, name, codecs[type], 2 * (place * blockLength + word))));
    each((data, name, codec, at) => memory[`write${codec}`](data[name], at));
    if (code !== 3) {
      frame.copy(memory, 2 * start, code === 6 ? 10 : 13);
      each((data, name, codec, at) => (data[name] = memory[`read${codec}`](at)));
    }

    const message = code === 3 ? [3, 2 * count, ...memory.subarray(2 * start, 2 * (start + count))] : frame.subarray(7, 12);
    return Buffer.from([...frame.subarray(0, 5), message.length + 1, frame[6], ...message]);
  }

  /** What a machine builder writes around the blocks. */
  #program(io) {
    const of = (unit, signal) => io[`${unit}.${signal}`] ?? 0;
    const [LineSpeed, EmergencyStop] = [of(this.line, "LineSpeed"), of(this.line, "EmergencyStop")];
    const [needsStandstill, LineStopped] = [of(this.line, "StandstillRequest"), +(LineSpeed === 0)];
    // The rolls get a second to come to rest before the tension is released.
    this.#stoppedAt = needsStandstill && LineStopped ? this.#stoppedAt ?? performance.now() : undefined;
    const TensionOn = +!(EmergencyStop || performance.now() - this.#stoppedAt > 1000);
    const loops = this.loops.map((name) => {
      const block = this.blocks[name];
      const RollChanged = +(of(name, "RollCount") !== (this.#rollCounts[name] ?? 0));
      this.#rollCounts[name] = of(name, "RollCount");
      for (const sensor of ["ReelSpeed", "MeasuredTension", "NewRollDiameter"]) block.Data[sensor] = of(name, sensor);
      block.call({ TensionOn, RollChanged, EmergencyStop, LineStopped, LineSpeed, LineAcceleration: of(this.line, "LineAcceleration") });
      [io[`${name}.SetCurrent`], io[`${name}.InverterSpeed`]] = [block.CoilCurrent, block.MotorSpeed];
      return block;
    });
    for (const [name, members] of Object.entries(this.drives)) {
      io[`${name}.InverterSpeed`] = Math.max(...members.map((member) => this.blocks[member].MotorSpeed));
    }

    const line = this.blocks[this.line]
      .call({ Run: +loops.every((block) => block.Run), LoopStopRequest: any(loops, "StopRequest"), EmergencyStop, LineSpeed });
    this.#mayMove = of(this.line, "StartRequest") && !line.StopRequest && !needsStandstill && (this.#mayMove || line.LineMayStart);
    io[`${this.line}.SpeedSetpoint`] = this.#mayMove ? of(this.line, "SpeedRequest") : 0;
    if (this.turret) {
      const inputs = ["ChangeWanted", "SpareLoaded", "InPosition", "KnifeFired"].map((name) => [name, of(this.turret, name)]);
      const turret = this.blocks[this.turret].call({ ...Object.fromEntries(inputs), CutWanted: 1, Trusted: line.Trusted });
      [io[`${this.turret}.TurnArms`], io[`${this.turret}.FireKnife`]] = [turret.TurnArms, turret.FireKnife];
    }
  }
}
