/**
 * Every comparison. A suite is `{ name, workloads }`, and a workload is a function that returns
 * `{ bytes, items, contenders }`. A contender does the whole workload once and returns a count,
 * which must be the same for all. The one called `weir` is compared with the fastest of the rest,
 * or with each if the suite says `againstEach`. `meanOf` may name the workloads to average.
 */
import http from "./http.js";
import json from "./json.js";
import msgpack from "./msgpack.js";
import uri from "./uri.js";

export const SUITES = [...http, ...json, ...msgpack, ...uri];
