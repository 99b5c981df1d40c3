// `WEIR_REQUEST=portable deno task test tests/server` loads this ahead of every test file.
import { amendRuntime } from "../../src/server/fetch/runtimes/current.ts";

amendRuntime({ quickRequest: undefined });
