// Apart from the rules, since the contract names them too.

export const reviewDecisions = ["keep", "change", "remove"] as const;

export const reviewOutcomes = ["kept", "changed", "removed", "undecided", "not-applied", "left"] as const;

export const suggestionCauses = ["suspended", "inactive", "never-active", "new", "active"] as const;
