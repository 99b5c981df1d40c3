import { temporaryDirectory } from "./support.js";

/** A self-signed certificate for 127.0.0.1, as text and as files. It needs openssl. */
export async function temporaryCertificate() {
  const directory = await temporaryDirectory();
  const [certFile, keyFile] = ["cert", "key"].map((name) => `${directory.path}/${name}.pem`);
  const args = [
    ...["req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes"],
    ...["-subj", "/CN=localhost", "-addext", "subjectAltName=IP:127.0.0.1,DNS:localhost"],
    ...["-addext", "basicConstraints=critical,CA:FALSE", "-out", certFile, "-keyout", keyFile],
  ];
  await new Deno.Command("openssl", { args }).output();
  const [cert, key] = [certFile, keyFile].map((file) => Deno.readTextFileSync(file));
  return { ...directory, certFile, keyFile, cert, key };
}
