export interface QueryParts {}
