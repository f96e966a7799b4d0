import { startPatient } from "./patient.ts";

test("the doctor reports short request ids and single objects, and finds no problem in them", async () => {
  const tamper = {
    request: ({ pdu }) => (pdu.varbinds.length > 1 ? "drop" : undefined),
    reply: (pdu) => void (pdu.id &= 0xffff),
  };
  const { having, found } = await (await startPatient({ terminals: 2, shelves: 1, tamper })).doctor();
  expect(having("problem")).toEqual([]);
  expect(found["request-id"]).toMatchObject({ status: "note", message: expect.stringContaining("16 bits") });
  expect(found["objects-per-request"]).toMatchObject({ status: "note", message: expect.stringContaining("1 object") });
});
