/** From the least work to the most. An object has the worst status of its statements. */
export const STATUSES = ["ready", "automatic", "lossy", "manual"] as const;
export type Status = (typeof STATUSES)[number];

export const STATUS_LABELS: Readonly<Record<Status, string>> = {
  ready: "Ready as it is",
  automatic: "Converts automatically",
  lossy: "Converts with a loss",
  manual: "Needs a person",
};

/** In the order in which reports list them. The last four are a file's statements that define no object. */
export const KIND_LABELS = {
  table: "Tables",
  index: "Indexes",
  view: "Views",
  "materialized view": "Materialized views",
  sequence: "Sequences",
  synonym: "Synonyms",
  package: "Packages",
  procedure: "Procedures",
  function: "Functions",
  trigger: "Triggers",
  type: "Types",
  account: "Users and roles",
  "database link": "Database links",
  other: "Other objects",
  data: "Data and queries",
  grants: "Grants",
  script: "Scripts",
  unreadable: "Unreadable text",
} as const;
export type Kind = keyof typeof KIND_LABELS;

export const KINDS = Object.keys(KIND_LABELS) as Kind[];
