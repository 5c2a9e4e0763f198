import { createServer, type IncomingMessage } from "node:http";
import { Principal } from "@icp-sdk/core/principal";
import { Replica } from "mo2ts/replica";
import { openStateFile } from "mo2ts/state";
import Ledger from "./generated/ledger.js";

type Answer = readonly [status: number, body: object];

const { FOUNDER_KEY, PORT = "8080" } = process.env;
if (!FOUNDER_KEY) throw new Error("set FOUNDER_KEY to the secret of the account that gets the supply");

const replica = new Replica();
const state = await openStateFile("ledger.state", replica, Ledger, {
  arguments: [1_000_000n],
  caller: accountOf(FOUNDER_KEY),
});

/** An account is a hash of its secret, so only who knows the secret can call as it. */
function accountOf(secret: string): Principal {
  return Principal.selfAuthenticating(new TextEncoder().encode(secret));
}

function parsePrincipal(text: string | null): Principal | undefined {
  try {
    return Principal.fromText(text ?? "");
  } catch {
    return undefined;
  }
}

/** Memory must not stay ahead of the disk, so a failed save ends the process. */
function fail(error: unknown): never {
  console.error(error);
  process.exit(1);
}

async function balance(query: URLSearchParams): Promise<Answer> {
  const owner = parsePrincipal(query.get("of"));
  if (!owner) return [400, { error: "`of` must be a principal" }];
  return [200, { balance: String(await state.actor.balanceOf(owner)) }];
}

async function transfer(caller: Principal, query: URLSearchParams): Promise<Answer> {
  const to = parsePrincipal(query.get("to"));
  const amount = query.get("amount") ?? "";
  if (!to) return [400, { error: "`to` must be a principal" }];
  if (!/^\d+$/.test(amount)) return [400, { error: "`amount` must be a whole number from 0" }];

  const receipt = await replica.as(caller, state.actor).transfer(to, BigInt(amount));
  if (receipt.tag === "insufficientFunds") return [409, { error: `the balance is ${receipt.value.balance}` }];
  await state.save().catch(fail);
  return [200, { position: String(receipt.value) }];
}

async function route({ method, url = "/", headers }: IncomingMessage): Promise<Answer> {
  const { pathname, searchParams } = new URL(url, "http://localhost");
  if (method === "GET" && pathname === "/balance") return balance(searchParams);
  const secret = /^Bearer (.+)$/.exec(headers.authorization ?? "")?.[1];
  if (!secret) return [401, { error: "send your secret as a bearer token" }];
  if (method === "GET" && pathname === "/account") return [200, { account: accountOf(secret).toText() }];
  if (method === "POST" && pathname === "/transfer") return transfer(accountOf(secret), searchParams);
  return [404, { error: "no such route" }];
}

const server = createServer(async (request, response) => {
  const [status, body] = await route(request).catch((error: unknown): Answer => {
    console.error(error);
    return [500, { error: "the call failed" }];
  });
  response.writeHead(status, { "content-type": "application/json" }).end(`${JSON.stringify(body)}\n`);
}).listen(Number(PORT), "127.0.0.1");

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => server.close(() => state.close().catch(fail)));
}
