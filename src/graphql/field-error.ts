import { responsePathAsArray, type GraphQLFormattedError, type GraphQLResolveInfo } from "graphql";
import { GatewayError } from "../errors.ts";

/** A field can be written hundreds of times over, and fail for each of thousands of objects. */
const MOST_LOCATIONS = 10;
/** In characters. */
const ORDINARY_PATH = 200;
const UNEXPECTED = { message: "Unexpected error.", extensions: { code: "INTERNAL_SERVER_ERROR" } };

/**
 * An error at one place of a response, which shows only what is meant for the caller. It is no GraphQLError, since that takes
 * a stack and searches the whole document for its line each time that one is made, and Yoga makes each twice more.
 */
export class FieldError {
  constructor(
    readonly cause: unknown,
    readonly info: Pick<GraphQLResolveInfo, "fieldNodes" | "path">,
  ) {}

  get path(): (string | number)[] {
    return responsePathAsArray(this.info.path);
  }

  /** How many errors it counts as. */
  get weight(): number {
    return Math.ceil(this.path.join().length / ORDINARY_PATH);
  }

  toJSON(): GraphQLFormattedError {
    const { cause, info, path } = this;
    const tokens = info.fieldNodes.slice(0, MOST_LOCATIONS).flatMap(({ loc }) => loc?.startToken ?? []);
    const locations = tokens.map(({ line, column }) => ({ line, column }));
    const { message, extensions } = cause instanceof GatewayError ? cause : UNEXPECTED;
    return { message, locations, path, extensions: { ...extensions } };
  }
}
