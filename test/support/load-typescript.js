import { register } from "node:module";

// As the command sets it. Otherwise graphql-js checks at every field that no second copy of itself is about.
process.env.NODE_ENV = "production";
process.setSourceMapsEnabled(true);
register("./typescript-hooks.js", import.meta.url);
