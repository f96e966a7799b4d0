// graphql-js reads this as it loads. Otherwise it checks at every field that no second copy of itself is about.
process.env.NODE_ENV ??= "production";
