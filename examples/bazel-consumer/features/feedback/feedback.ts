import { rating } from "@features/feedback/builders/index.js";
import { b, flow } from "flowsmith";

const question = rating()
  .withBinding(b`feedback.stars`)
  .withLabel(`How was it, ${b`user.name`}?`)
  .withMax(5);

export default flow({ id: "feedback", views: [question], data: { user: { name: "Ada" } } });
