// A node-opcua server with the nodes of Plant.cs: 100 loops, each with ten variables that change every 10 ms.
import { DataType, MessageSecurityMode, OPCUACertificateManager, OPCUAServer, SecurityPolicy } from "node-opcua";

const changing = ["Outputs.ScanCount", "Outputs.Length", "Outputs.SurfaceTemperature", "Outputs.PowderLife", "Utilization.RunTime",
  "Utilization.Ratio", "Utilization.SlipEnergy", "Utilization.EnergySaved", "Utilization.TotalLength", "Utilization.TorqueUtilization"];
const steady = ["Inputs.LineSpeed", "Inputs.ReelSpeed", "Inputs.Run", "Outputs.SetCurrent", "Outputs.InverterSpeed"];
const server = new OPCUAServer({
  port: 0,
  host: "127.0.0.1",
  hostname: "127.0.0.1",
  securityModes: [MessageSecurityMode.None, MessageSecurityMode.SignAndEncrypt],
  securityPolicies: [SecurityPolicy.None, SecurityPolicy.Basic256Sha256],
  serverCertificateManager: new OPCUACertificateManager({ rootFolder: "pki", automaticallyAcceptUnknownCertificate: true }),
  userCertificateManager: new OPCUACertificateManager({ rootFolder: "users" }),
});
await server.initialize();
const space = /** @type {import("node-opcua").AddressSpace} */ (server.engine.addressSpace);
space.registerNamespace("urn:opcgateway:tension");
const plant = space.registerNamespace("urn:opcgateway:plant");

/** @param {string[]} names */
const add = (names) => Array.from({ length: 100 }, (_, loop) => names.map((name) => {
  const [dataType, value] = name === "Inputs.Run" ? [DataType.Boolean, false] : [DataType.Double, 0];
  const variable = plant.addVariable({
    nodeId: `s=W${loop}.${name}`,
    browseName: `W${loop}.${name}`,
    dataType,
    minimumSamplingInterval: 0,
  });
  variable.setValueFromSource({ dataType, value });
  return variable;
})).flat();

add(steady);
const variables = add(changing);
let scan = 0;
setInterval(() => {
  scan++;
  variables.forEach((variable) => variable.setValueFromSource({ dataType: DataType.Double, value: scan }));
}, 10);
await server.start();
console.error(`Clients can connect to 127.0.0.1:${server.endpoints[0].port}`);
process.stdin.on("end", () => process.exit()).resume();
