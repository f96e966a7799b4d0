// Loading, empty and failed each look like what they are.
import type { ReactNode } from "react";
import type { Answer, Problem } from "../api/client.ts";
import type { QueryState } from "../api/use-query.ts";
import type { Tone } from "./badge.tsx";

export function Loading({ children = "Loading…" }: { children?: ReactNode }): ReactNode {
  return (
    <p className="state loading" role="status">
      {children}
    </p>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="state empty">{children}</p>;
}

export function Failed({
  title = "This could not be read",
  children,
}: {
  title?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Notice tone="critical" role="alert" title={title}>
      {children}
    </Notice>
  );
}

/** For a query that has failed, and will be asked again by itself. */
export function Retrying({ title, failure }: { title?: string; failure: string }): ReactNode {
  return <Failed title={title}>{failure}. Trying again…</Failed>;
}

interface NoticeProps {
  title: ReactNode;
  tone?: Tone;
  /** `alert` has a screen reader say it at once. */
  role?: "alert";
  children?: ReactNode;
}

export function Notice({ title, tone = "minor", role, children }: NoticeProps): ReactNode {
  return (
    <div className={`notice ${tone}`} role={role}>
      <strong>{title}</strong>
      <div>{children}</div>
    </div>
  );
}

function messagesOf(problems: readonly Problem[]): ReactNode {
  return [...new Set(problems.map(({ message }) => message))].map((message) => <p key={message}>{message}</p>);
}

interface LoadedProps<Data, Part> {
  state: QueryState<Data>;
  /** The part of the answer without which there is nothing to show. */
  pick: (data: Data) => Part | null | undefined;
  /** What its absence means, where no error explains it. */
  absent?: string;
  /** The problems that the view shows in its own way. */
  expects?: (problem: Problem) => boolean;
  children: (part: Part, answer: Answer<Data>) => ReactNode;
}

export function Loaded<Data, Part>({ state, pick, absent, expects, children }: LoadedProps<Data, Part>): ReactNode {
  const { answer, failure } = state;
  if (!answer) return failure ? <Retrying failure={failure} /> : <Loading />;
  const part = pick(answer.data);
  if (part == null)
    return answer.problems.length > 0 ? <Failed>{messagesOf(answer.problems)}</Failed> : <Empty>{absent}</Empty>;
  const problems = answer.problems.filter((problem) => !expects?.(problem));
  return (
    <>
      {problems.length > 0 && <Notice title="Part of this could not be read">{messagesOf(problems)}</Notice>}
      {children(part, answer)}
    </>
  );
}
