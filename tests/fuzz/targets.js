/** Each file in targets/, by its name. */
import events from "./targets/events.js";
import gateway from "./targets/gateway.js";
import headers from "./targets/headers.js";
import http from "./targets/http.js";
import json from "./targets/json.js";
import lenient from "./targets/json_lenient.js";
import partial from "./targets/json_partial.js";
import query from "./targets/json_query.js";
import values from "./targets/json_values.js";
import msgpack from "./targets/msgpack.js";
import multipart from "./targets/multipart.js";
import uri from "./targets/uri.js";

export const TARGETS = {
  events,
  gateway,
  headers,
  http,
  json,
  json_lenient: lenient,
  json_partial: partial,
  json_query: query,
  json_values: values,
  msgpack,
  multipart,
  uri,
};
