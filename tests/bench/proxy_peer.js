/** What the example proxy is measured against: a proxy on node:http with a keep-alive agent. */
import { Agent, createServer, request } from "node:http";
import { argv } from "node:process";

const [listenPort, authority] = argv.slice(2), [host, port] = authority.split(":");
const agent = new Agent({ keepAlive: true });

const server = createServer((incoming, outgoing) => {
  const { method, url: path, headers } = incoming;
  const upstream = request({ host, port, agent, method, path, headers }, (response) => {
    outgoing.writeHead(response.statusCode, response.headers);
    response.pipe(outgoing);
  });
  upstream.on("error", () => outgoing.destroy());
  incoming.pipe(upstream);
}).listen(Number(listenPort), "127.0.0.1", () => console.log(JSON.stringify(server.address())));
