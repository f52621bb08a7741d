/** What can be wrong with a line before any rule sees it. */
export const lineProblems = {
  DEACTIVATED: { action: "skip", reason: "The account is deactivated." },
  BOT: { action: "skip", reason: "It is a bot." },
  REPEATED: { action: "skip", reason: "It repeats an earlier line." },
  NEW_HEADER: { action: "skip", reason: "It is the header of another table, by which the lines below it are read." },
  ABOVE_HEADER: { action: "skip", reason: "It is above the header." },
  HIDDEN_ROW: { action: "skip", reason: "The row is hidden. `includeHidden` reads it." },
  LEFT_OUT: { action: "skip", reason: "`roleMap` leaves its role out." },
  INVALID_EMAIL: { action: "error", reason: "This is not an e-mail address." },
  SEVERAL_ADDRESSES: { action: "error", reason: "The cell has several addresses. Give each a line of its own." },
  UNKNOWN_ROLE: { action: "error", reason: "There is no such role. `roleMap` can say what it means." },
  UNKNOWN_STATUS: { action: "error", reason: "The status is not known. `statusMap` can say what it means." },
  UNCLEAR_TABLE: {
    action: "error",
    reason: "It is in a further table whose columns cannot be told. Import that by itself.",
  },
  CONFLICT: { action: "error", reason: "Another line says something else about this person." },
  EXTRA_CELLS: {
    action: "error",
    reason: "The line has more cells than the header: a delimiter inside a value needs quotation marks.",
  },
  INVALID_DEPARTMENT: {
    action: "error",
    reason: "The department is longer than 200 characters, or has a line break or control character.",
  },
} as const;

export type LineProblem = keyof typeof lineProblems;
