import { DirectiveLocation, GraphQLBoolean, GraphQLDirective, GraphQLNonNull, GraphQLString } from "graphql";

export const deferDirective = new GraphQLDirective({
  name: "defer",
  description:
    "Lets this fragment of a query come in a later part of the answer, so that the rest need not wait for it. " +
    "A mutation, an event, and a client that takes only JSON get one whole answer.",
  locations: [DirectiveLocation.FRAGMENT_SPREAD, DirectiveLocation.INLINE_FRAGMENT],
  args: {
    if: { type: new GraphQLNonNull(GraphQLBoolean), defaultValue: true, description: "False turns it off." },
    label: { type: GraphQLString, description: "Given back with the fragment's data." },
  },
});
