import { useState, type ReactNode } from "react";
import { changeToken, hasToken } from "../api/token.ts";
import { Failed } from "../widgets/states.tsx";

export function SignIn({ reason }: { reason: string }): ReactNode {
  const [token, setToken] = useState("");
  return (
    <main className="sign-in">
      <h1>Sign in to umc-gateway</h1>
      {hasToken() && <Failed title="The gateway has refused the token">{reason}</Failed>}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          changeToken(token.trim().replace(/^Bearer +/i, ""));
        }}
      >
        <label>
          Token
          <input
            type="password"
            required
            autoFocus
            autoComplete="off"
            // No other character can be sent in a header.
            pattern="[ -~]*[!-~][ -~]*"
            title="Letters, digits and punctuation, without accents"
            value={token}
            onChange={({ target }) => setToken(target.value)}
          />
        </label>
        <p className="quiet">One from the gateway's configuration, or a JWT. It is kept until this tab is closed.</p>
        <div className="buttons">
          <button className="primary">Sign in</button>
          {(hasToken() || reason === "") && (
            <button type="button" onClick={() => changeToken(undefined)}>
              Go on without one
            </button>
          )}
        </div>
      </form>
    </main>
  );
}
