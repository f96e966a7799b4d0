import { useEffect, type ReactNode } from "react";
import { Link } from "wouter";
import { graphiqlAddress, type Answer, type Query } from "../api/client.ts";
import { duration } from "./format.ts";
import { Retrying } from "./states.tsx";
import { useNow } from "./time.tsx";

/** Where what is shown comes from. A `QueryState` is one. */
export interface Source {
  query: Query;
  answer?: Pick<Answer<unknown>, "asOf">;
  failure?: string;
}

interface Props {
  title: string;
  source?: Source;
  children: ReactNode;
}

function Age({ asOf }: { asOf: number }): ReactNode {
  const now = useNow(1000);
  return <span className="age">Data is {duration(Math.max(0, now - asOf) / 1000)} old</span>;
}

function Provenance({ source: { query, answer }, of }: { source: Source; of: string }): ReactNode {
  return (
    <p className="provenance">
      {answer && <Age asOf={answer.asOf} />}
      <a href={graphiqlAddress(query)} target="_blank" aria-label={`Open in GraphiQL: ${of}`}>
        Open in GraphiQL
      </a>
    </p>
  );
}

function Outdated({ source }: { source?: Source }): ReactNode {
  return (
    source?.answer && source.failure && <Retrying title="What follows may be out of date" failure={source.failure} />
  );
}

interface ViewProps extends Props {
  /** The views above this one, from the top. */
  trail?: [label: string, address: string][];
  beside?: ReactNode;
}

export function View({ title, trail, beside, source, children }: ViewProps): ReactNode {
  useEffect(() => void (document.title = `${title} · umc-gateway`), [title]);
  return (
    <>
      {trail && (
        <nav className="trail" aria-label="Breadcrumb">
          {trail.map(([label, address]) => (
            <Link key={address} href={address}>
              {label}
            </Link>
          ))}
        </nav>
      )}
      <div className="heading">
        <h1 tabIndex={-1}>{title}</h1>
        {beside}
        {source && <Provenance source={source} of={title} />}
      </div>
      <Outdated source={source} />
      {children}
    </>
  );
}

export function Section({ title, source, children }: Props): ReactNode {
  return (
    <section aria-label={title}>
      <div className="heading">
        <h2>{title}</h2>
        {source && <Provenance source={source} of={title} />}
      </div>
      <Outdated source={source} />
      {children}
    </section>
  );
}

export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(facts).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value ?? <span className="quiet">Unknown</span>}</dd>
        </div>
      ))}
    </dl>
  );
}
