// Filters and pages are kept in the address, so that any list can be linked to.
import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import type { PageInfo } from "../api/client.ts";
import { useSession } from "../api/session.ts";

/** Setting one goes back to the first page. */
export function useParameter(name: string): [string, (value: string) => void] {
  const [parameters, setParameters] = useSearchParams();
  const set = (value: string): void => {
    const next = new URLSearchParams(parameters);
    for (const key of [name, "after"]) next.delete(key);
    if (value) next.set(name, value);
    setParameters(next, { replace: true });
  };
  return [parameters.get(name) ?? "", set];
}

/** A parameter that is one of `options`, and the control that sets it. */
export function useChoice<Value extends string>(
  label: string,
  options: Readonly<Record<Value, string>>,
  usual: NoInfer<Value>,
): [Value, ReactNode] {
  const [given, set] = useParameter(label.toLowerCase());
  const value = Object.hasOwn(options, given) ? (given as Value) : usual;
  // An object puts keys that look like numbers first.
  const keys = (Object.keys(options) as Value[]).sort((a, b) => Number(b === "") - Number(a === ""));
  const control = (
    <label>
      {label}
      <select value={value} onChange={({ target }) => set(target.value === usual ? "" : target.value)}>
        {keys.map((key) => (
          <option key={key} value={key}>
            {options[key]}
          </option>
        ))}
      </select>
    </label>
  );
  return [value, control];
}

/** Gives the filter's list of one name, or undefined for all. A name that is no system's stays, and matches nothing. */
export function useSystemChoice(): [string[] | undefined, ReactNode] {
  const [given] = useParameter("system");
  const names = useSession().devices.nodes.flatMap(({ name, system }) => (system ? name : []));
  const options = Object.fromEntries([...names, given].map((name) => [name, name]));
  const [name, control] = useChoice<string>("System", { ...options, "": "All" }, "");
  return [name ? [name] : undefined, control];
}

export function useCursor(name = "after"): string | undefined {
  return useParameter(name)[0] || undefined;
}

interface PagerProps {
  pageInfo: PageInfo;
  /** The parameter that holds the cursor. */
  name?: string;
  /** The cursors of other lists that are paged with this one, by parameter. */
  others?: Record<string, string | undefined>;
}

export function Pager({ pageInfo: { hasNextPage, endCursor }, name = "after", others }: PagerProps): ReactNode {
  const [parameters, setParameters] = useSearchParams();
  const go = (isOnward: boolean): void => {
    const next = new URLSearchParams(parameters);
    for (const [key, cursor] of Object.entries({ ...others, [name]: endCursor })) {
      if (isOnward && cursor) next.set(key, cursor);
      else next.delete(key);
    }
    setParameters(next);
  };
  if (!hasNextPage && !parameters.has(name)) return null;
  return (
    <div className="buttons">
      <button disabled={!parameters.has(name)} onClick={() => go(false)}>
        First page
      </button>
      <button disabled={!hasNextPage} onClick={() => go(true)}>
        Next page
      </button>
    </div>
  );
}
