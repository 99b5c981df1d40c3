/**
 * Every comparison. A suite is `{ name, workloads }`, and a workload is a function that returns
 * `{ bytes, items, contenders }`. A contender does the whole workload once and returns a count,
 * which must be the same for all. The one called `weir` is compared with the fastest of the rest,
 * or with each if the suite says `againstEach`. `meanOf` may name the workloads to average.
 */

/** Loads the suites of each file. They are listed, so that finding them needs no permission. */
export const FILES = {
  codings: () => import("./suites/codings.js"),
  events: () => import("./suites/events.js"),
  headers: () => import("./suites/headers.js"),
  http: () => import("./suites/http.js"),
  json: () => import("./suites/json.js"),
  json_lenient: () => import("./suites/json_lenient.js"),
  json_partial: () => import("./suites/json_partial.js"),
  json_query: () => import("./suites/json_query.js"),
  json_values: () => import("./suites/json_values.js"),
  messages: () => import("./suites/messages.js"),
  msgpack: () => import("./suites/msgpack.js"),
  multipart: () => import("./suites/multipart.js"),
  uri: () => import("./suites/uri.js"),
};

export async function allSuites(files = Object.keys(FILES)) {
  const suites = [];
  for (const file of files) suites.push(...(await FILES[file]()).default);
  return suites;
}
