import { Rows } from "../../../simulator/rows.ts";
import { trapTypes } from "../../protocol/codes.ts";
import { genericTrapKinds, highestRedBer } from "../../protocol/objects/settings.ts";

export interface BerRow {
  pluginType: number;
  red: number;
  maintenance: number;
  margin: number;
}

/** The system's and the agent's settings, under the names of their descriptions. */
export class Settings {
  trafficThreshold = 30;
  ringVoltage = 85;
  pulseMeterTone = 0;
  ringFrequency = 200;
  acoMode = 1;
  timingSource: Buffer = Buffer.from([1, 2, 1, 1, 7]);
  temperature = 31;
  readonly ber = new Rows<BerRow>(({ pluginType }) => [pluginType]);

  trapTypes = trapTypes.STANDARD | trapTypes.HIGH_LEVEL | trapTypes.ALARM | trapTypes.DIAGNOSTIC;
  // The addresses are only kept. Traps go to the simulator's `trapTarget`, and nowhere else.
  trapAddress = "192.0.2.1";
  trapPort = 162;
  host2Address = "0.0.0.0";
  host2Traps = 0;
  host3Address = "0.0.0.0";
  host3Traps = 0;
  trustedHosts = 0;
  telnetPort = 23;
  genericTraps: { mask: number } = { mask: genericTrapKinds.TL1_INTERFACE };

  constructor() {
    for (const pluginType of highestRedBer.keys()) this.ber.put({ pluginType, red: 4, maintenance: 6, margin: 6 });
  }
}
