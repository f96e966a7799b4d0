import type { ReactNode } from "react";
import { Link } from "wouter";
import type { PlaceFragment } from "../api/operations.generated.ts";
import { addressOf } from "./addresses.ts";

export function SystemLink({ name }: { name: string }): ReactNode {
  return <Link href={addressOf.system(name)}>{name}</Link>;
}

/** Leads to the card, or as near to one as the place goes. */
export function PlaceLink({ system, place }: { system: string; place?: PlaceFragment | null }): ReactNode {
  if (!place) return null;
  const { label, terminal, shelf, slot } = place;
  if (!shelf) return <span className="code">{label}</span>;
  const address = slot ? addressOf.card(system, { terminal, shelf, slot }) : addressOf.shelf(system, terminal, shelf);
  return (
    <Link className="code" href={address}>
      {label}
    </Link>
  );
}
