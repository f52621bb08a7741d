import { type LiveMessage, liveCloseCodes } from "@repo/contract";
import ReconnectingWebSocket from "partysocket/ws";
import { useEffect } from "react";
import { liveState, refresher } from "../../lib/live-refresh.ts";
import { ownPath } from "../../lib/product.ts";
import { refetchOrganization } from "../../lib/queries.ts";
import { queryClient } from "../../lib/query-client.ts";

const pingMs = 30_000;

/** The count on the bell is in no hurry. */
const noticesRestMs = 2000;

/** The connection only says when to fetch again. Without it the page works, but shows others' changes later. */
export function useLiveUpdates(slug: string, organizationId: string | undefined): void {
  useEffect(() => {
    if (!organizationId) return undefined;
    const refetch: Record<LiveMessage, () => void> = {
      changed: refresher(slug, (queryKey) => queryKey[3] !== "unread"),
      notices: refresher(slug, (queryKey) => queryKey[2] === "notices", noticesRestMs),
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
      liveState.isOpen = true;
      refetch.changed();
      refetch.notices();
    };
    socket.onmessage = ({ data }) => {
      answered = true;
      refetch[data as LiveMessage]?.();
    };
    let recheck: ReturnType<typeof setTimeout> | undefined;
    socket.onclose = ({ code }) => {
      liveState.isOpen = false;
      // A refused connection gives no reason. Access may have ended since the page loaded.
      if (isFirstTry) void queryClient.invalidateQueries({ queryKey: ["organization", slug, "details"] });
      isFirstTry = false;
      if (!final.includes(code)) return;
      socket.close();
      // Changing a password replaces the session. Its new cookie gets a moment to arrive; without one, the refetch leads to sign-in.
      recheck = setTimeout(
        () => {
          void refetchOrganization(slug);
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
      liveState.isOpen = false;
      socket.close();
    };
  }, [slug, organizationId]);
}
