// Loads node-opcua with little work, because nearly every test file does it.
import { createRequire } from "node:module";
import path from "node:path";

// An import would parse each of its modules twice, first to find the exported names.
const require = createRequire(import.meta.url);

// As it loads, it makes an RSA key of 4,096 bits, only to warn about an encryption that the gateway does not offer.
const selfTest = path.join(path.dirname(require.resolve("node-opcua-secure-channel")), "verify_pcks1.js");
require.cache[selfTest] = { loaded: true, exports: { testRSAPKCS1V15_EncryptDecrypt() {} } };

export const ua = require("node-opcua");
export const { getStandardDataTypeFactory } = require("node-opcua-factory");
