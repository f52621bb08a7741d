import type { AnySchema, InferSchemaInput } from "@orpc/contract";
import type { Contract, Inputs } from "@repo/contract";
import type { Env } from "../lib/env.ts";
import type { Call } from "./call.ts";

/** A procedure that answers 204 has no output, and whatever its handler returns is dropped. */
type Answer<Procedure> = Procedure extends { "~orpc": { outputSchema?: infer Schema extends AnySchema } }
  ? Promise<InferSchemaInput<Schema>>
  : never;

/** A public procedure has no caller. */
type Source<Procedure> = Procedure extends { "~orpc": { meta: { public: boolean } } } ? Env : Call;

type RoutesOf<Group extends keyof Contract> = {
  [Name in keyof Contract[Group] & string as `${Group}.${Name}`]: (
    call: Source<Contract[Group][Name]>,
    input: Inputs[Group][Name],
  ) => Answer<Contract[Group][Name]>;
};

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** A handler for each procedure of the contract, by a name such as `members.get`. Each noun gives its share. */
export type Routes = Intersection<{ [Group in keyof Contract]: RoutesOf<Group> }[keyof Contract]>;
