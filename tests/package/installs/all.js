// `deno task package`: uses Weir from outside the checkout, in each way that it is shipped.
// The checks are one module graph, so that they share one installation.
import "./contents.js";
import "./runtimes.js";
import "./workers.js";
import "./node_requests.js";
import "./codings.js";
import "./linked.js";
import "./commonjs.js";
import "./clone.js";
import "./bundles.js";
import "./types.js";
import "./samples.js";
import "./server.js";
import "./fetch_types.js";
