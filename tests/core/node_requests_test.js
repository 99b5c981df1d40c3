import * as weir from "../../mod.ts";
import { readEvents } from "../../src/events/mod.ts";
import { readMultipart } from "../../src/multipart/mod.ts";
import { requestChecks } from "./node_requests.js";
import { systemTest } from "../support/needs.js";

for (const [name, check] of Object.entries(requestChecks({ ...weir, readEvents, readMultipart }))) {
  systemTest(name, check);
}
