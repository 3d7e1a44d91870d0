import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { ZodError } from "zod";

export interface Request {
  /** Such as `GET /pulls/7/files`: decoded, and without the repository. */
  readonly route: string;
  readonly url: URL;
  readonly token: string | undefined;
  readonly body: unknown;
}

export interface Reply {
  readonly status: number;
  readonly body?: unknown;
  readonly headers?: Record<string, string>;
}

export type Handler = (request: Request, ...groups: string[]) => Reply | undefined;
export type Routes = readonly (readonly [RegExp, Handler])[];

export const REPOSITORY = "acme/shop";
/** As on GitHub Enterprise Server. */
const PREFIX = `/api/v3/repos/${REPOSITORY}`;

export function failure(status: number, message: string, headers?: Record<string, string>): Reply {
  return { status, headers, body: { message, documentation_url: "https://docs.example.invalid/rest" } };
}

/** One page of a list, with the Link header that leads to the next. */
export function page({ url }: Request, items: readonly unknown[]): Reply {
  const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
  const number = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", String(number + 1));
  const headers = number * size < items.length ? { link: `<${next.href}>; rel="next"` } : undefined;
  return { status: 200, headers, body: items.slice((number - 1) * size, number * size) };
}

/** A REST server for one repository, on the loopback interface. */
export class Server {
  readonly requests: Request[] = [];
  /** Requests that the API's description does not allow, and faults of the server itself. */
  readonly faults: string[] = [];
  private readonly overrides: [RegExp, Handler][] = [];

  constructor(private readonly routes: Routes) {}

  /** Answers some requests before the usual routes do, unless the handler returns nothing. */
  on(route: RegExp, handler: Handler | Reply, times = Infinity) {
    const answer = typeof handler === "function" ? handler : () => handler;
    this.overrides.push([route, (...args) => (times-- > 0 ? answer(...args) : undefined)]);
  }

  sent(route: RegExp) {
    return this.requests.filter((request) => route.test(request.route));
  }

  /** Listens while `use` runs, and gives it the server's origin. */
  async during<Result>(use: (origin: string) => Promise<Result>) {
    const server = createServer((incoming, response) => {
      void this.reply(incoming).then(({ status, headers, body }) => {
        if (status === 0) return void response.destroy();
        response.writeHead(status, { "content-type": "application/json", connection: "close", ...headers });
        response.end(JSON.stringify(body));
      });
    });
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    try {
      return await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    } finally {
      server.close();
    }
  }

  private async reply(incoming: IncomingMessage): Promise<Reply> {
    const url = new URL(incoming.url!, `http://${incoming.headers.host}`);
    const content = await text(incoming);
    const route = `${incoming.method} ${decodeURIComponent(url.pathname.replace(PREFIX, ""))}`;
    const token = incoming.headers.authorization?.replace(/^token /, "");
    const request = { route, url, token, body: content === "" ? undefined : (JSON.parse(content) as unknown) };
    this.requests.push(request);
    try {
      if (!token || !url.pathname.startsWith(PREFIX)) throw new Error("no token, or another repository");
      for (const [pattern, handler] of [...this.overrides, ...this.routes]) {
        const match = pattern.exec(route);
        const reply = match && handler(request, ...match.slice(1));
        if (reply) return reply;
      }
      throw new Error("no such route");
    } catch (error) {
      this.faults.push(`${route}: ${String(error)}`);
      return failure(error instanceof ZodError ? 422 : 400, "Invalid request.");
    }
  }
}
