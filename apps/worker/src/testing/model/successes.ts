/** The writes that a request saved, each a list of entries. Those that end lapsed roles are among them. */
export function writesOf({ calls }, entries) {
  return calls
    .filter(({ savedSeq }) => savedSeq)
    .map(({ savedSeq }) => entries.filter(({ commit_id }) => commit_id === entries[savedSeq - 1].commit_id));
}

export const isBySystem = ([{ via }]) => via === "system";

/** The commands that were acknowledged at least once with the entry that shows their effect. */
export function namesThatSucceeded(sent, entries) {
  const succeeded = sent.filter((request) => {
    const { action, shows = () => true } = request.command;
    const write = writesOf(request, entries).find((each) => !isBySystem(each)) ?? [];
    return request.status < 300 && write.some((entry) => entry.action === action && shows(entry, { write, entries }));
  });
  return new Set(succeeded.map(({ command }) => command.name));
}
