import { type LiveMessage, liveCloseCodes } from "@repo/contract";
import ReconnectingWebSocket from "partysocket/ws";
import { useEffect } from "react";
import { ownPath } from "../../lib/product.ts";
import { queryClient } from "../../lib/query-client.ts";

const restMs = 100;
const pingMs = 30_000;

/** Refetches at once, and once more afterwards if told again meanwhile. A stream of changes cannot starve or flood it. */
function refetcher(queryKey: string[]): () => Promise<void> {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    while (again) {
      again = false;
      // A first load is not restarted, and may have been read before the change.
      if (
        queryClient.isFetching({
          queryKey,
          predicate: ({ state, options }) => state.data === undefined && !options.meta?.static,
        })
      )
        again = true;
      await queryClient.invalidateQueries({ queryKey });
      await new Promise((resolve) => setTimeout(resolve, restMs));
    }
    running = false;
  };
}

/** The connection only says when to fetch again. Without it the page works, but shows others' changes later. */
export function useLiveUpdates(slug: string, organizationId: string | undefined): void {
  useEffect(() => {
    if (!organizationId) return undefined;
    const refetch: Record<LiveMessage, () => void> = {
      changed: refetcher(["organization", slug]),
      notices: refetcher(["organization", slug, "notices"]),
    };
    const final: number[] = Object.values(liveCloseCodes);
    const url = `${location.origin.replace("http", "ws")}${ownPath("/api/v1")}/organizations/${organizationId}/live`;
    const socket = new ReconnectingWebSocket(url, [], {
      minReconnectionDelay: 500 + Math.random() * 1000,
      maxReconnectionDelay: 30_000,
    });

    let answered = true;
    let isFirstTry = true;
    // Whatever changed while there was no connection has not been announced.
    socket.onopen = () => {
      isFirstTry = false;
      answered = true;
      refetch.changed();
    };
    socket.onmessage = ({ data }) => {
      answered = true;
      refetch[data as LiveMessage]?.();
    };
    let recheck: ReturnType<typeof setTimeout> | undefined;
    socket.onclose = ({ code }) => {
      // A refused connection gives no reason. Access may have ended since the page loaded.
      if (isFirstTry) void queryClient.invalidateQueries({ queryKey: ["organization", slug, "details"] });
      isFirstTry = false;
      if (!final.includes(code)) return;
      socket.close();
      // Changing a password replaces the session. Its new cookie gets a moment to arrive; without one, the refetch leads to sign-in.
      recheck = setTimeout(
        () => {
          refetch.changed();
          if (code === liveCloseCodes.signedOut) socket.reconnect();
        },
        code === liveCloseCodes.signedOut ? 1000 : 0,
      );
    };
    // A connection that died in silence, as after sleep, shows only by not answering.
    const heartbeat = setInterval(() => {
      if (socket.readyState !== socket.OPEN) return;
      if (answered) socket.send("ping");
      else socket.reconnect();
      answered = false;
    }, pingMs);
    return () => {
      clearInterval(heartbeat);
      clearTimeout(recheck);
      socket.close();
    };
  }, [slug, organizationId]);
}
