// A turret winder with the reels A and B in the line Coater, and its PLC, which runs the shipped function block.
// The web has 120 m/min, and a reel with no web turns with its motor.
import { compile } from "./structured-text.js";

export const coater = { name: "Coater", loops: ["A", "B"], turrets: [{ name: "Turret", reels: ["A", "B"] }] };

export class TurretPlc {
  tags = Object.assign(compile()("TurretChange"), { SpareLoaded: 1, Trusted: 1 });
  reel = "A";

  /** In m, of the reel that has the web. */
  diameter = 0.4;

  async cycle(client) {
    const { tags } = this;
    const spare = this.reel === "A" ? "B" : "A";
    tags.Data.StatusWord = await client.value("Turret.Outputs.StatusWord");
    tags.call();
    const motor = (await client.read(`${spare}.Outputs.InverterSpeed`)).value.value ?? 0;
    await client.write({
      [`${this.reel}.Inputs.ReelSpeed`]: 120 / (Math.PI * this.diameter), [`${spare}.Inputs.ReelSpeed`]: motor,
      "Coater.Inputs.LineSpeed": 120, "Coater.Inputs.Run": true,
      "Turret.Inputs.Prepare": Boolean(tags.Data.Prepare), "Turret.Inputs.Cut": Boolean(tags.Data.Cut),
    });
    tags.InPosition |= tags.TurnArms;
    if (tags.FireKnife && !tags.KnifeFired) {
      Object.assign(this, { reel: spare, diameter: 0.09 });
      tags.KnifeFired = 1;
    }
  }
}
