import gateway from "./gateway.js";
import http from "./http.js";
import json from "./json.js";
import msgpack from "./msgpack.js";
import uri from "./uri.js";

export const TARGETS = { http, uri, json, msgpack, gateway };
