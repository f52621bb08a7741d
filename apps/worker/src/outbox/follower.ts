import { DurableObject } from "cloudflare:workers";
import type { ScimRequest } from "@repo/contract";
import type { SignedHead } from "@repo/seal";
import type { Env, FollowerApi, TrailChecks } from "../lib/env.ts";
import { enqueuePending } from "./queue.ts";
import { recordNotices } from "./record-notices.ts";
import { ScimLog } from "./scim-log.ts";
import { sealNewEntries } from "./seal.ts";
import { acceptSocket, broadcast, closeLapsedSockets } from "./sockets.ts";

/** A pass costs nearly the same for one entry as for many, so a stream of changes is gathered this long. */
const restMs = 250;
/** It is longer after a pass that found this many entries, so that a busy organization costs fewer passes. */
const busy = { entries: 10, restMs: 1000 };

/** One per organization. It holds the open pages' sockets, the SCIM log and, out of D1's reach, the signed head. */
export class Follower extends DurableObject<Env> implements FollowerApi {
  #lastTurn: Promise<unknown> = Promise.resolve();
  readonly #scimLog = new ScimLog(this.ctx.storage.kv);
  #waitingPass: Promise<void> | undefined;
  #lastPass = { at: 0, seq: 0, restMs };

  constructor(ctx: DurableObjectState, env: Env) {
    super(ctx, env);
    ctx.setWebSocketAutoResponse(new WebSocketRequestResponsePair("ping", "pong"));
  }

  /** Calls interleave whenever one awaits D1, and the chain must grow in order. */
  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.#lastTurn.then(work);
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  nudge(organizationId: string): Promise<void> {
    broadcast(this.ctx, "changed");
    // A pass that has not begun yet will see this change too.
    this.#waitingPass ??= this.#inTurn(async () => {
      const last = this.#lastPass;
      const sinceLast = Date.now() - last.at;
      if (sinceLast >= 0 && sinceLast < last.restMs) await scheduler.wait(last.restMs - sinceLast);
      const at = Date.now();
      this.#waitingPass = undefined;
      await this.closeLapsed(organizationId);
      const { head } = await sealNewEntries(this.env, this.ctx.storage, organizationId);
      const seq = head?.seq ?? 0;
      this.#lastPass = { at, seq, restMs: last.seq > 0 && seq - last.seq >= busy.entries ? busy.restMs : restMs };
      if (await recordNotices(this.env, organizationId, seq)) {
        broadcast(this.ctx, "notices");
        await enqueuePending(this.env);
      }
    });
    return this.#waitingPass;
  }

  seal(organizationId: string): Promise<{ head: SignedHead | undefined; behind: boolean }> {
    return this.#inTurn(() => sealNewEntries(this.env, this.ctx.storage, organizationId));
  }

  async readChecks(): Promise<TrailChecks> {
    return (await this.ctx.storage.get<TrailChecks>("checks")) ?? {};
  }

  async noteChecks(news: TrailChecks): Promise<void> {
    const known = await this.readChecks();
    // A slow check may end after one that began later, and has seen less.
    const isOutdated = news.whole && known.whole && news.whole.startedAt < known.whole.startedAt;
    await this.ctx.storage.put("checks", { ...known, ...news, ...(isOutdated && { whole: known.whole }) });
  }

  closeLapsed(organizationId: string): Promise<void> {
    return closeLapsedSockets(this.env, this.ctx, organizationId);
  }

  async tellOfNotices(): Promise<void> {
    broadcast(this.ctx, "notices");
  }

  async logScimRequest(tokenId: string, request: Omit<ScimRequest, "id">): Promise<void> {
    this.#scimLog.add(tokenId, request);
  }

  async readScimLog(onlyProblems: boolean): Promise<ScimRequest[]> {
    return this.#scimLog.list(onlyProblems);
  }

  async readScimUse(): Promise<Record<string, string>> {
    return this.#scimLog.lastUses();
  }

  async forgetScimLog(): Promise<void> {
    this.#scimLog.clear();
  }

  override fetch(request: Request): Promise<Response> {
    return acceptSocket(this.env, this.ctx, request);
  }

  override webSocketMessage(socket: WebSocket): void {
    socket.close(1003, "This connection only listens.");
  }

  override webSocketClose(): void {}
}
