// createPicker against the function that one would write by hand.
import { createPicker } from "flowsmith/schema";
import { sideBySide } from "./side-by-side.js";

const orders = Array.from({ length: 64 }, (_, id) => ({
  id,
  status: "paid",
  total: id * 3,
  margin: id,
  tags: ["gift", "express"],
  buyer: { name: `Buyer ${id}`, email: "a@b.c", card: "4242" },
  lines: [1, 2, 3].map((price) => ({ sku: `S${price}`, price, cost: price - 1 })),
}));
type Order = (typeof orders)[number];

const kept: unknown[] = [0, 0];
const loop = (pick: (order: Order) => unknown) => (count: number) => {
  for (let at = 0; at < count; at += orders.length) {
    for (const order of orders) kept[order.id & 1] = pick(order);
  }
  return kept;
};

await sideBySide(
  "createPicker, nested paths",
  loop(createPicker(["id", "buyer.name", "buyer.email", "lines[].sku", "lines[].price"])),
  loop(({ id, buyer, lines }) => ({
    id,
    buyer: { name: buyer.name, email: buyer.email },
    lines: lines.map(({ sku, price }) => ({ sku, price })),
  })),
);
await sideBySide(
  "createPicker, 3 fields",
  loop(createPicker(["id", "status", "total"])),
  loop(({ id, status, total }) => ({ id, status, total })),
);
await sideBySide(
  "createPicker, an array and an object taken whole",
  loop(createPicker(["id", "tags", "buyer"])),
  loop(({ id, tags, buyer }) => ({ id, tags, buyer })),
);
