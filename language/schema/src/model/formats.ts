import { regexes } from "zod";

// Every format is a regex, since that is the only test of text that Player can be given.

const LABEL = String.raw`[\w\u00a1-\uffff-]+`;
const DOMAIN = String.raw`(?:${LABEL}\.)+[a-z\u00a1-\uffff][\w\u00a1-\uffff-]+`;
const ANY_HOST = String.raw`(?:${LABEL}(?:\.${LABEL})*|\[[\da-f:.]+\])`;

function url(scheme: string, host: string): RegExp {
  return new RegExp(
    String.raw`^(?!.*\s)${scheme}://(?:[^/\\?#@]+@)?${host}(?::\d{1,5})?(?:[/?#].*)?$`,
    "i",
  );
}

export const formats = {
  email: { regex: regexes.email, noun: "a valid email address", standardName: "email" },
  uuid: { regex: regexes.uuid(), noun: "a valid UUID", standardName: "uuid" },
  phone: { regex: /^\+?(?:[ ().-]{0,3}\d){7,15}$/, noun: "a valid phone number" },
  url: { regex: url("https?", DOMAIN), noun: "a valid URL", standardName: "uri" },
  "url.https": { regex: url("https", DOMAIN), noun: "a valid HTTPS URL", standardName: "uri" },
  "url.dev": { regex: url("https?", ANY_HOST), noun: "a valid URL", standardName: "uri" },
};

/** How JSON carries a date: a day, or an instant with its offset. */
export const ISO_DATE = new RegExp(
  `${regexes.date.source}|${regexes.datetime({ offset: true }).source}`,
);
