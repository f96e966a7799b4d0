import { setFlagsFromString } from "node:v8";

// graphql-js reads this as it loads. Otherwise it checks at every field that no second copy of itself is about.
process.env.NODE_ENV ??= "production";

// Requests that wait together for a device can make V8 allocate all later ones in its old space. They then keep their
// responses alive, and the process stays a fifth slower.
setFlagsFromString("--no-allocation-site-pretenuring");

// V8 would let the heap grow to four times what is alive before it collects it, which for a large fleet is a gigabyte.
setFlagsFromString("--heap-growing-percent=30");
