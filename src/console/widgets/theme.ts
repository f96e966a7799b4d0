import { Observable } from "../api/observable.ts";

type Theme = "light" | "dark";

const KEY = "umc-gateway.theme";
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): Theme => (prefersDark.matches ? "dark" : "light");

/** The system's, unless the other has been chosen. */
export const theme = new Observable<Theme>("light");

function show(): void {
  const chosen = localStorage.getItem(KEY);
  const shown = chosen === "light" || chosen === "dark" ? chosen : systemTheme();
  document.documentElement.style.colorScheme = shown;
  theme.set(shown);
}

export function chooseTheme(chosen: Theme): void {
  if (chosen === systemTheme()) localStorage.removeItem(KEY);
  else localStorage.setItem(KEY, chosen);
  show();
}

prefersDark.addEventListener("change", show);
show();
