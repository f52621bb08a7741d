const row =
  "grid grid-cols-[minmax(0,1fr)_auto_2.25rem] items-center ps-3 pe-1.5 md:gap-x-3 md:ps-4 md:pe-2 md:grid-cols-[minmax(0,1fr)_10.5rem_8.5rem_7rem_2.25rem]";
const date =
  "whitespace-nowrap text-end text-muted tabular-nums max-md:col-span-2 max-md:col-start-2 max-md:row-start-3 max-md:pe-1.5 max-md:text-xs";

/** One grid for head and rows. On a phone a row folds into two lines. Where there is room for one date, admins get the last activity. */
export const columns = {
  row: (hasActivity: boolean): string =>
    `${row} ${hasActivity ? "lg:grid-cols-[minmax(0,1fr)_10.5rem_8.5rem_6.5rem_7rem_2.25rem]" : ""}`,
  member: "flex min-w-0 items-center max-md:col-span-2",
  role: "min-w-0 max-md:row-span-2 max-md:row-start-2 max-md:mt-1.5 max-md:self-start",
  department:
    "flex min-w-0 text-muted max-md:col-span-2 max-md:row-start-2 max-md:max-w-32 max-md:justify-self-end max-md:text-xs max-md:*:ms-0",
  date,
  actions: "flex max-md:col-start-3 max-md:row-start-1",
};
