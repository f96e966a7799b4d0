import { Kind, parse, type OperationDefinitionNode, type SelectionSetNode } from "graphql";
import { badInput, type GatewayError } from "../../errors.ts";
import { entities, type LoadableEntity } from "../entity.ts";
import { idOfType } from "../global-id.ts";

/** What a representation refers to. */
export interface Reference {
  typename: string;
  entity: LoadableEntity;
  device: string;
  /** As the entity's `load` takes it. */
  id: string;
}

type Path = readonly string[];

const keyPaths = new Map<string, Path[]>();

/** No message quotes the representation, which may be of any size. Fields that are in no key are ignored. */
export function referenceIn(representation: unknown, at: number): Reference {
  const malformed = (path: Path, problem: string): GatewayError =>
    badInput(["representations", at, ...path].join("."), problem);

  const typename = valueAt(representation, ["__typename"]);
  const entity = typeof typename === "string" && entities.get(typename);
  if (!entity) throw malformed(["__typename"], `must be one of ${[...entities.keys()].sort().join(", ")}`);

  const { naturalKey } = entity;
  const globalId = valueAt(representation, ["id"]);
  if (globalId != null || !naturalKey) {
    const id = typeof globalId === "string" && idOfType(typename, globalId);
    if (!id) throw malformed(["id"], `must be an id that this gateway gave to something of type ${typename}`);
    return { typename, entity, device: entity.deviceIn(id), id };
  }

  const expected = `in a representation with no id. The key of ${typename} is "${naturalKey.fields}"`;
  const [namePath = [], ...numberPaths] = pathsOf(naturalKey.fields);
  const device = valueAt(representation, namePath);
  if (typeof device !== "string") throw malformed(namePath, `must be a String ${expected}`);
  const numbers = numberPaths.map((path) => {
    const number = valueAt(representation, path);
    if (!Number.isInteger(number)) throw malformed(path, `must be an Int ${expected}`);
    return number as number;
  });
  return { typename, entity, device, id: naturalKey.id(device, numbers) };
}

function valueAt(value: unknown, path: Path): unknown {
  return path.reduce((holder, name) => (holder as Record<string, unknown> | null | undefined)?.[name], value);
}

function pathsOf(fields: string): Path[] {
  let paths = keyPaths.get(fields);
  if (paths) return paths;
  paths = scalarsIn((parse(`{ ${fields} }`).definitions[0] as OperationDefinitionNode).selectionSet);
  keyPaths.set(fields, paths);
  return paths;
}

function scalarsIn({ selections }: SelectionSetNode): Path[] {
  return selections
    .filter((selection) => selection.kind === Kind.FIELD)
    .flatMap(({ name, selectionSet }) =>
      (selectionSet ? scalarsIn(selectionSet) : [[]]).map((path) => [name.value, ...path]),
    );
}
