import type { Role } from "../config/auth.ts";
import { ANONYMOUS, hasRole, type Caller } from "../fleet/access.ts";
import { builder } from "./builder.ts";
import { defineEnum } from "./enums.ts";

const RoleRef = defineEnum<Uppercase<Role>>("Role", "What a caller may do. Each may do all that the one before may.", {
  VIEWER: "Reads and subscribes.",
  OPERATOR: "Also makes ordinary changes, acknowledges alarms, runs rollouts and reads the audit trail.",
  ADMIN: "Also makes the dangerous changes, and reads credentials.",
});

const CallerRef = builder.objectRef<Caller>("Caller").implement({
  description: "Whoever has sent this request.",
  fields: (t) => ({
    name: t.string({
      nullable: true,
      description: "A token's name, or a JWT's subject. Null for a caller with no token.",
      resolve: ({ id, name }) => (id === ANONYMOUS ? null : name),
    }),
    canSignIn: t.boolean({
      description: "Whether it has sent no token to a gateway that takes them.",
      resolve: ({ canSignIn }) => canSignIn ?? false,
    }),
    role: t.field({
      type: RoleRef,
      description: "What it may do.",
      resolve: ({ role }) => role.toUpperCase() as Uppercase<Role>,
    }),
    mutations: t.stringList({
      description: "The mutations that this role may send. Changing a user's record takes an admin all the same.",
      resolve: (caller, _args, _context, { schema }) =>
        Object.values(schema.getMutationType()?.getFields() ?? {})
          .filter(({ extensions }) => hasRole(caller, extensions.role as Role))
          .map(({ name }) => name),
    }),
  }),
});

builder.queryField("viewer", (t) =>
  t.field({
    type: CallerRef,
    description: "The caller, so that a page can offer only what it may do.",
    extensions: { cacheable: true },
    resolve: (_root, _args, { reads }) => reads.caller,
  }),
);
